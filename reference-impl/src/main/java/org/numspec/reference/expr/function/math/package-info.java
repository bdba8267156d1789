/** The mathematical functions. */
@NullMarked
package org.numspec.reference.expr.function.math;

import org.jspecify.annotations.NullMarked;
