/** CAST and CONVERT. */
@NullMarked
package org.numspec.reference.expr.cast;

import org.jspecify.annotations.NullMarked;
