/** Keeps a script inside its scratch schema: a guard against accidents, not a sandbox. */
@NullMarked
package org.numspec.runner.guard;

import org.jspecify.annotations.NullMarked;
