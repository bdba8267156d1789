package org.numspec.reports.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Everything that a run observed, before any verdict.
 *
 * @param scenarios each with a result for every target
 * @param claims the ledger, or the part of it that the scenarios cite
 * @param ignored the aspects given to {@code --ignore}
 * @param noSkips whether {@code --no-skips} makes a skipped scenario red
 */
public record Run(
    List<TargetInfo> targets,
    List<ScenarioResult> scenarios,
    List<Claim> claims,
    Selection selection,
    Set<Aspect> ignored,
    boolean noSkips) {
  public Run {
    targets = List.copyOf(targets);
    scenarios = List.copyOf(scenarios);
    claims = List.copyOf(claims);
    if (ignored.contains(Aspect.VALUES)) {
      throw new IllegalArgumentException("values cannot be ignored");
    }
    ignored = Collections.unmodifiableSet(new TreeSet<>(ignored));
    for (ScenarioResult scenario : scenarios) {
      for (TargetInfo target : targets) {
        if (!scenario.results().containsKey(target.name())) {
          throw new IllegalArgumentException(
              scenario.scenario().id() + " has no result for " + target.name());
        }
      }
    }
  }

  public Run(
      List<TargetInfo> targets,
      List<ScenarioResult> scenarios,
      List<Claim> claims,
      Selection selection,
      Set<Aspect> ignored) {
    this(targets, scenarios, claims, selection, ignored, false);
  }

  /** The same run, to be judged as {@code --no-skips} asks. */
  public Run forbiddingSkips() {
    return new Run(targets, scenarios, claims, selection, ignored, true);
  }

  /** Whether the scenarios are the bundled ones, and not the user's own. */
  public boolean bundled() {
    return selection.features().isEmpty();
  }
}
