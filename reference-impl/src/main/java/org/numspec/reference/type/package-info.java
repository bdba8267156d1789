/** Static types, which decide how an expression is computed and shown. */
@NullMarked
package org.numspec.reference.type;

import org.jspecify.annotations.NullMarked;
