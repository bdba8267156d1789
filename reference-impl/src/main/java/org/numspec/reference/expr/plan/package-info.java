/** The rewrites that a server's planner makes to a condition, where they show in an answer. */
@NullMarked
package org.numspec.reference.expr.plan;

import org.jspecify.annotations.NullMarked;
