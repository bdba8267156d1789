/** Servers that numspec fetches, starts and destroys: local processes and containers. Not API. */
@NullMarked
package org.numspec.runner.engine.throwaway;

import org.jspecify.annotations.NullMarked;
