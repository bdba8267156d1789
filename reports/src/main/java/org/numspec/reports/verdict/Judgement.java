package org.numspec.reports.verdict;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.Status;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

/**
 * The verdict on one scenario and target, with its evidence.
 *
 * @param ignored what was not compared on this target
 * @param reference the paired reference's run, if it ran the scenario and so took part
 * @param differences from the reference (left) to the target (right)
 * @param reason why it was skipped, broke, or was judged without a reference
 * @param staleDrift whether a tag declares a drift that no longer happens
 */
public record Judgement(
    Scenario scenario,
    TargetInfo target,
    TargetResult result,
    Set<Aspect> ignored,
    Verdict verdict,
    @Nullable Execution reference,
    List<Difference> differences,
    @Nullable String reason,
    boolean staleDrift) {

  /**
   * Judges one result.
   *
   * @param ignored the aspects given to {@code --ignore}
   * @param bundled whether the scenario is one of the bundled ones, which the reference must
   *     support
   */
  public static Judgement of(
      Scenario scenario,
      TargetInfo target,
      TargetResult result,
      Set<Aspect> ignored,
      boolean bundled) {
    return new Judge(scenario, target, result, target.ignoring(ignored)).judge(bundled);
  }

  /** Whether this is green without a baseline. */
  public boolean expected() {
    return !staleDrift
        && (verdict == Verdict.CONFORMS
            || verdict == Verdict.SKIPPED
            || verdict == Verdict.SPEC_DRIFT && result.driftDeclared());
  }

  /** Whether the target ran the scenario to its end. */
  public boolean ran() {
    return verdict != Verdict.SKIPPED && verdict != Verdict.ERROR;
  }

  /** The target's failed assertions, less the ignored ones. */
  public List<FailedAssertion> failures() {
    return ran() ? Judge.failures(result.execution(), ignored) : List.of();
  }

  /** The reference's failed assertions, less the ignored ones. */
  public List<FailedAssertion> referenceFailures() {
    return reference == null ? List.of() : Judge.failures(reference, ignored);
  }

  /** The SQL of the statement with this index; empty if there is none. */
  public String sql(int statement) {
    List<Observation> observations = result.execution().observations();
    if (statement >= observations.size() && reference != null) {
      observations = reference.observations();
    }
    return statement >= 0 && statement < observations.size()
        ? observations.get(statement).sql()
        : "";
  }

  /** The target's status once ignored failures are set aside. */
  public Status status() {
    if (!ran()) {
      return verdict == Verdict.SKIPPED ? Status.SKIPPED : Status.ERROR;
    }
    boolean unsupported = target.reference() && reason != null;
    return failures().isEmpty() && !unsupported ? Status.PASSED : Status.FAILED;
  }
}
