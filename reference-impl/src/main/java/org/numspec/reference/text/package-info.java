/** SQL strings. Inside the model a string is a Java String with one char for each byte. */
@NullMarked
package org.numspec.reference.text;

import org.jspecify.annotations.NullMarked;
