/** Makes a case smaller while it still shows its symptom. */
@NullMarked
package org.numspec.runner.fuzz.shrink;

import org.jspecify.annotations.NullMarked;
