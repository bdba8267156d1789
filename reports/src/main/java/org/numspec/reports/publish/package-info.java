/** Judges a run and writes every report. */
@NullMarked
package org.numspec.reports.publish;

import org.jspecify.annotations.NullMarked;
