/** Helpers that know nothing of SQL. */
@NullMarked
package org.numspec.reference.util;

import org.jspecify.annotations.NullMarked;
