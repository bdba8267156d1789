/** Every difference between the modelled releases, each named once. */
@NullMarked
package org.numspec.reference.release;

import org.jspecify.annotations.NullMarked;
