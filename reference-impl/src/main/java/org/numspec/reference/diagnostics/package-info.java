/** Errors, warnings and notes, and the rules that turn one into another. */
@NullMarked
package org.numspec.reference.diagnostics;

import org.jspecify.annotations.NullMarked;
