/** Any other engine, through its own JDBC driver. Not API. */
@NullMarked
package org.numspec.runner.engine.driver;

import org.jspecify.annotations.NullMarked;
