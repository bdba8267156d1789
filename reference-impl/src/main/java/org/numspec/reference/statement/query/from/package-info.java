/** The tables of a FROM clause: their names, their keys, and joining their rows. */
@NullMarked
package org.numspec.reference.statement.query.from;

import org.jspecify.annotations.NullMarked;
