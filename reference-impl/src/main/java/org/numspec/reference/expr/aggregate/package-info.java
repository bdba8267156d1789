/** Aggregate functions. */
@NullMarked
package org.numspec.reference.expr.aggregate;

import org.jspecify.annotations.NullMarked;
