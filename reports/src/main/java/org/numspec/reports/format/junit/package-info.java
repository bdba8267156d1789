/** The report as JUnit XML. */
@NullMarked
package org.numspec.reports.format.junit;

import org.jspecify.annotations.NullMarked;
