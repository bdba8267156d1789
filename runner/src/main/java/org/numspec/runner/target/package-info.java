/**
 * Everything between a target as the user names it and an engine. {@link
 * org.numspec.runner.target.TargetSpec} parses the name and starts a {@link
 * org.numspec.runner.target.RunningTarget}.
 */
@NullMarked
package org.numspec.runner.target;

import org.jspecify.annotations.NullMarked;
