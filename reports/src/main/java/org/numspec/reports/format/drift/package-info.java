/** The pages on spec drift. */
@NullMarked
package org.numspec.reports.format.drift;

import org.jspecify.annotations.NullMarked;
