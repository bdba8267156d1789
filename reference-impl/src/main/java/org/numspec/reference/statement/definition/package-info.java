/** Statements that define and describe tables. */
@NullMarked
package org.numspec.reference.statement.definition;

import org.jspecify.annotations.NullMarked;
