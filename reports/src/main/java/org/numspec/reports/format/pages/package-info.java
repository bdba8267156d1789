/** The Markdown pages of spec drift and of MySQL's bugs. */
@NullMarked
package org.numspec.reports.format.pages;

import org.jspecify.annotations.NullMarked;
