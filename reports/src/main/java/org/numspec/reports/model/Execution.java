package org.numspec.reports.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One scenario on one target. It holds every failure, ignored or not: ignoring is the judge's job.
 *
 * @param reason why it was skipped or broke
 */
public record Execution(
    Status status,
    List<Observation> observations,
    List<FailedAssertion> failures,
    @Nullable String reason) {
  public Execution {
    observations = List.copyOf(observations);
    failures = List.copyOf(failures);
  }

  /** The scenario ran to its end, or to a statement that the target does not support. */
  public static Execution ran(List<Observation> observations, List<FailedAssertion> failures) {
    return new Execution(
        failures.isEmpty() ? Status.PASSED : Status.FAILED, observations, failures, null);
  }

  /** The scenario is out of scope by its tags, or the target lacks a capability. */
  public static Execution skipped(String reason) {
    return new Execution(Status.SKIPPED, List.of(), List.of(), reason);
  }

  /** The target broke or timed out, after these observations. */
  public static Execution error(String reason, List<Observation> observations) {
    return new Execution(Status.ERROR, observations, List.of(), reason);
  }
}
