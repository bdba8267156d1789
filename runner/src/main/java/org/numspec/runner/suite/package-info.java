/** Loads and selects scenarios, and runs them on targets. Internal to numspec. */
@NullMarked
package org.numspec.runner.suite;

import org.jspecify.annotations.NullMarked;
