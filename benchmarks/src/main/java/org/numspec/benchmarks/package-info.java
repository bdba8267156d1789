/** Measures the figures of docs/speed.md. It runs from the repository's root. */
@NullMarked
package org.numspec.benchmarks;

import org.jspecify.annotations.NullMarked;
