package org.numspec.reports.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is needed to judge one scenario on one target.
 *
 * @param reference the run of the paired reference or the oracle, whether or not it is a listed
 *     target; null where the target is itself a reference or the reference did not run
 * @param driftDeclared whether a {@code @drift} tag covers the target's release
 * @param others by release, the runs of other references, whatever the scenario's scope. They are
 *     kept only where the target failed a step or differs from {@code reference}.
 */
public record TargetResult(
    Execution execution,
    @Nullable Execution reference,
    boolean driftDeclared,
    Map<String, Execution> others) {
  public TargetResult {
    others = Collections.unmodifiableMap(new TreeMap<>(others));
  }

  public TargetResult(Execution execution, @Nullable Execution reference, boolean driftDeclared) {
    this(execution, reference, driftDeclared, Map.of());
  }
}
