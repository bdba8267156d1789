package org.numspec.reports.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One scenario on one target. It holds every failure, ignored or not: ignoring is the judge's job.
 *
 * @param reason why it was skipped or broke
 * @param skip the kind of reason, if it was skipped
 * @param breakage set if this very scenario broke the target. An error without it is a scenario
 *     that was never tried, or could not be finished, because the target was lost.
 * @param rightAnswers one for each step that gives the right answer to a bug
 */
public record Execution(
    Status status,
    List<Observation> observations,
    List<FailedAssertion> failures,
    @Nullable String reason,
    @Nullable Skip skip,
    @Nullable Breakage breakage,
    List<RightAnswer> rightAnswers) {
  public Execution {
    observations = List.copyOf(observations);
    failures = List.copyOf(failures);
    rightAnswers = List.copyOf(rightAnswers);
  }

  /** The scenario ran to its end, or to a statement that the target does not support. */
  public static Execution ran(List<Observation> observations, List<FailedAssertion> failures) {
    return ran(observations, failures, List.of());
  }

  public static Execution ran(
      List<Observation> observations,
      List<FailedAssertion> failures,
      List<RightAnswer> rightAnswers) {
    Status status = failures.isEmpty() ? Status.PASSED : Status.FAILED;
    return new Execution(status, observations, failures, null, null, null, rightAnswers);
  }

  /**
   * The scenario was not sent to the target.
   *
   * @param reason {@code needs CAPABILITY}, or else the releases that it is for
   */
  public static Execution skipped(String reason) {
    Skip skip = reason.startsWith("needs ") ? Skip.CAPABILITY : Skip.OUT_OF_SCOPE;
    return new Execution(Status.SKIPPED, List.of(), List.of(), reason, skip, null, List.of());
  }

  /** The target was lost, through no proven fault of this scenario. */
  public static Execution error(String reason, List<Observation> observations) {
    return new Execution(Status.ERROR, observations, List.of(), reason, null, null, List.of());
  }

  /** The scenario broke the target with this statement, after these observations. */
  public static Execution broke(String reason, String sql, List<Observation> observations) {
    return new Execution(
        Status.ERROR, observations, List.of(), reason, null, new Breakage(sql), List.of());
  }

  /** Why the target does not model one of the statements, or null if it answered them all. */
  public @Nullable String unsupported() {
    for (Observation observation : observations) {
      if (observation.answer() instanceof Answer.Unsupported unsupported) {
        return unsupported.reason();
      }
    }
    return null;
  }
}
