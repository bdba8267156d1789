/** The table of scalar functions. */
@NullMarked
package org.numspec.reference.expr.function;

import org.jspecify.annotations.NullMarked;
