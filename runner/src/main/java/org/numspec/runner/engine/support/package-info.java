/** What the kinds of target share. Not API. */
@NullMarked
package org.numspec.runner.engine.support;

import org.jspecify.annotations.NullMarked;
