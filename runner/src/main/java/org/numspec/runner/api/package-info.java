/** What an engine implements to be tested by numspec. */
@NullMarked
package org.numspec.runner.api;

import org.jspecify.annotations.NullMarked;
