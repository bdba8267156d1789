/** Statements that read rows. */
@NullMarked
package org.numspec.reference.statement.query;

import org.jspecify.annotations.NullMarked;
