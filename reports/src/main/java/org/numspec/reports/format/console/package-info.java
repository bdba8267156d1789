/** The report on the console. */
@NullMarked
package org.numspec.reports.format.console;

import org.jspecify.annotations.NullMarked;
