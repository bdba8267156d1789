/** Arithmetic, bit, comparison and logical operators. */
@NullMarked
package org.numspec.reference.expr.operator;

import org.jspecify.annotations.NullMarked;
