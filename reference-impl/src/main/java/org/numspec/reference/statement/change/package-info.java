/** Statements that change rows. */
@NullMarked
package org.numspec.reference.statement.change;

import org.jspecify.annotations.NullMarked;
