/** Text helpers that the formats share. */
@NullMarked
package org.numspec.reports.text;

import org.jspecify.annotations.NullMarked;
