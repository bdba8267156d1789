/** Column types, and what a column stores when it is assigned a value. */
@NullMarked
package org.numspec.reference.column;

import org.jspecify.annotations.NullMarked;
