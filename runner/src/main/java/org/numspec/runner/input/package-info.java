/** Reads text as people save it, and splits SQL scripts. */
@NullMarked
package org.numspec.runner.input;

import org.jspecify.annotations.NullMarked;
