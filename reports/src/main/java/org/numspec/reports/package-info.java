/** Turns a run into reports and an exit status. Start at {@link org.numspec.reports.Reports}. */
@NullMarked
package org.numspec.reports;

import org.jspecify.annotations.NullMarked;
