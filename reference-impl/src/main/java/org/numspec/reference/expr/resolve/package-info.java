/** Turns a syntax tree into a typed expression. */
@NullMarked
package org.numspec.reference.expr.resolve;

import org.jspecify.annotations.NullMarked;
