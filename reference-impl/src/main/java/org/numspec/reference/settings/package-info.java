/** Session variables, and the context that one statement runs in. */
@NullMarked
package org.numspec.reference.settings;

import org.jspecify.annotations.NullMarked;
