/** Runs generated cases and reports the findings. */
@NullMarked
package org.numspec.runner.fuzz.campaign;

import org.jspecify.annotations.NullMarked;
