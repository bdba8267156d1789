/** The differences that a project has accepted, and their text format. */
@NullMarked
package org.numspec.reports.baseline;

import org.jspecify.annotations.NullMarked;
