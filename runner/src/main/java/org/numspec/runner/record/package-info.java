/** Writes a target's answers as a feature. */
@NullMarked
package org.numspec.runner.record;

import org.jspecify.annotations.NullMarked;
