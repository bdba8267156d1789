/** The temporary tables that values pass through, and what those make of them. */
@NullMarked
package org.numspec.reference.statement.query.temporary;

import org.jspecify.annotations.NullMarked;
