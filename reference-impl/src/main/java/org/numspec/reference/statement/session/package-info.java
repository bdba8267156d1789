/** Statements about the session itself. */
@NullMarked
package org.numspec.reference.statement.session;

import org.jspecify.annotations.NullMarked;
