/** The report as one HTML page. */
@NullMarked
package org.numspec.reports.format.html;

import org.jspecify.annotations.NullMarked;
