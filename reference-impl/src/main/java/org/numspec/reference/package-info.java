/**
 * The public API of the reference model. Start at {@link org.numspec.reference.Session}.
 * Subpackages are internal.
 */
@NullMarked
package org.numspec.reference;

import org.jspecify.annotations.NullMarked;
