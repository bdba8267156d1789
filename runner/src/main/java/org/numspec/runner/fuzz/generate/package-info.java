/** Makes fuzz cases from a seed. */
@NullMarked
package org.numspec.runner.fuzz.generate;

import org.jspecify.annotations.NullMarked;
