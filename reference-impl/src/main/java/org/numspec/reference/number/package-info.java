/** Arithmetic and text conversion of numbers, with the server's limits. */
@NullMarked
package org.numspec.reference.number;

import org.jspecify.annotations.NullMarked;
