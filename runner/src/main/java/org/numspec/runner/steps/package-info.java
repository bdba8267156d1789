/**
 * The step vocabulary. Cucumber runs each scenario once, and its steps build a {@link
 * org.numspec.runner.steps.Script} that then runs on any number of targets. Internal to numspec.
 */
@NullMarked
package org.numspec.runner.steps;

import org.jspecify.annotations.NullMarked;
