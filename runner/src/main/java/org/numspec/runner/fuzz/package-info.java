/** Generates SQL, compares a target with its reference, and shrinks what differs. */
@NullMarked
package org.numspec.runner.fuzz;

import org.jspecify.annotations.NullMarked;
