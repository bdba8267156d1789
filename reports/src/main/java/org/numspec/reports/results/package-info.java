/** Writes, reads and merges {@code results.json}. */
@NullMarked
package org.numspec.reports.results;

import org.jspecify.annotations.NullMarked;
