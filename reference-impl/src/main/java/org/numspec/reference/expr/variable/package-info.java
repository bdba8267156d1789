/** User variables, system variables and the parameters of prepared statements, as operands. */
@NullMarked
package org.numspec.reference.expr.variable;

import org.jspecify.annotations.NullMarked;
