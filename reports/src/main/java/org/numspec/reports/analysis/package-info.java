/** What a run means: findings, causes, scores, drift and changes. */
@NullMarked
package org.numspec.reports.analysis;

import org.jspecify.annotations.NullMarked;
