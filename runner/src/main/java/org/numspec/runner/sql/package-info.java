/** The {@code sql} command: statements in, each target's answers out. */
@NullMarked
package org.numspec.runner.sql;

import org.jspecify.annotations.NullMarked;
