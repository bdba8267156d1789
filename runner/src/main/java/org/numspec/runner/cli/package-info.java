/** The command line: its root, its exit statuses, and the run and claims commands. */
@NullMarked
package org.numspec.runner.cli;

import org.jspecify.annotations.NullMarked;
