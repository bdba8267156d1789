/** Runs parsed statements against a schema. */
@NullMarked
package org.numspec.reference.statement;

import org.jspecify.annotations.NullMarked;
