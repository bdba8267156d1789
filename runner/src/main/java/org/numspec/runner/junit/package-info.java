/**
 * Runs the features as JUnit tests in another project's build. Start at {@link
 * org.numspec.runner.junit.Conformance}.
 */
@NullMarked
package org.numspec.runner.junit;

import org.jspecify.annotations.NullMarked;
