/** Keeps a run or a fuzz campaign going when its target hangs up, times out or throws. */
@NullMarked
package org.numspec.runner.recovery;

import org.jspecify.annotations.NullMarked;
