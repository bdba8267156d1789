/** Compares answers and decides who is wrong: the manual, the server or the reference. */
@NullMarked
package org.numspec.reports.verdict;

import org.jspecify.annotations.NullMarked;
