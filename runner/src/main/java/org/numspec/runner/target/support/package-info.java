/** What the kinds of target share. Not API. */
@NullMarked
package org.numspec.runner.target.support;

import org.jspecify.annotations.NullMarked;
