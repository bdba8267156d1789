/** The functions that choose one of their operands, and CASE. */
@NullMarked
package org.numspec.reference.expr.function.choice;

import org.jspecify.annotations.NullMarked;
