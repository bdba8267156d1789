/**
 * Everything between a target as the user names it and an engine. {@link
 * org.numspec.runner.engine.TargetSpec} parses the name and starts a {@link
 * org.numspec.runner.engine.RunningTarget}.
 */
@NullMarked
package org.numspec.runner.engine;

import org.jspecify.annotations.NullMarked;
