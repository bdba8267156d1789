/** What a run shows to be wrong with MySQL or its manual, with scripts that reproduce it. */
@NullMarked
package org.numspec.reports.defects;

import org.jspecify.annotations.NullMarked;
