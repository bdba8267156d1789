/** The functions that write numbers as text, and those that measure text. */
@NullMarked
package org.numspec.reference.expr.function.text;

import org.jspecify.annotations.NullMarked;
