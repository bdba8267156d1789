/** The report as a Markdown summary. */
@NullMarked
package org.numspec.reports.format.summary;

import org.jspecify.annotations.NullMarked;
