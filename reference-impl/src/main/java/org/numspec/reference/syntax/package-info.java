/** SQL text to syntax trees. Whatever is not recognised here is unsupported. */
@NullMarked
package org.numspec.reference.syntax;

import org.jspecify.annotations.NullMarked;
