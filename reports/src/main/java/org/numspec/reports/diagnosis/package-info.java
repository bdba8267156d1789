/** Works out from the answers which things there are to fix, names them, and says how grave. */
@NullMarked
package org.numspec.reports.diagnosis;

import org.jspecify.annotations.NullMarked;
