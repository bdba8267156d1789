/** Servers that numspec fetches, starts and destroys: local processes and containers. Not API. */
@NullMarked
package org.numspec.runner.target.throwaway;

import org.jspecify.annotations.NullMarked;
