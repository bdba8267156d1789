/** What targets answered, as plain immutable values. */
@NullMarked
package org.numspec.reports.model;

import org.jspecify.annotations.NullMarked;
