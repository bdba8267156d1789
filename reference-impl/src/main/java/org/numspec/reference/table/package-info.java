/** Tables, their keys and their rows. */
@NullMarked
package org.numspec.reference.table;

import org.jspecify.annotations.NullMarked;
