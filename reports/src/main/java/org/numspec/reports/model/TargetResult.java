package org.numspec.reports.model;

import org.jspecify.annotations.Nullable;

/**
 * What is needed to judge one scenario on one target.
 *
 * @param reference the paired reference's run, whether or not that reference is a listed target;
 *     null where the target is itself a reference or the reference did not run
 * @param driftDeclared whether a {@code @drift} tag covers the target's release
 */
public record TargetResult(
    Execution execution, @Nullable Execution reference, boolean driftDeclared) {}
