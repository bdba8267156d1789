/** Typed expressions: resolving a syntax tree, and evaluating the result. */
@NullMarked
package org.numspec.reference.expr;

import org.jspecify.annotations.NullMarked;
