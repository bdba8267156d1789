package org.numspec.reports.verdict;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.Status;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

/** The verdict table. */
record Judge(Scenario scenario, TargetInfo target, TargetResult result, Set<Aspect> ignored) {

  Judgement judge(boolean bundled) {
    Execution own = result.execution();
    if (own.status() == Status.ERROR || own.status() == Status.SKIPPED) {
      return unpaired(
          own.status() == Status.ERROR ? Verdict.ERROR : Verdict.SKIPPED, own.reason(), false);
    }
    String unsupported = unsupported(own);
    if (unsupported != null) {
      boolean owed =
          target.reference()
              && bundled
              && scenario.tags().stream().noneMatch(tag -> tag.startsWith("@needs:"));
      return unpaired(
          owed ? Verdict.REFERENCE_DEVIATES : Verdict.SKIPPED,
          "unsupported: " + unsupported,
          false);
    }
    if (target.reference()) {
      return alone(Verdict.REFERENCE_DEVIATES, null);
    }
    Execution reference = result.reference();
    if (reference != null && reference.status() == Status.ERROR) {
      return unpaired(Verdict.ERROR, "the reference broke: " + reference.reason(), false);
    }
    if (reference == null || reference.status() == Status.SKIPPED) {
      return alone(
          Verdict.SERVER_DEVIATES, "judged by the scenario alone: the reference cannot run it");
    }
    unsupported = unsupported(reference);
    if (unsupported != null) {
      return alone(
          Verdict.SERVER_DEVIATES,
          "judged by the scenario alone: the reference does not support " + unsupported);
    }
    return paired(own, reference);
  }

  static List<FailedAssertion> failures(Execution execution, Set<Aspect> ignored) {
    return ignored.isEmpty() || execution.failures().isEmpty()
        ? execution.failures()
        : execution.failures().stream().filter(failure -> failure.counts(ignored)).toList();
  }

  private Judgement paired(Execution server, Execution reference) {
    List<Difference> differences =
        Comparison.of(reference.observations(), server.observations(), ignored);
    Verdict verdict;
    if (holds(reference) != holds(server)) {
      verdict = holds(reference) ? Verdict.SERVER_DEVIATES : Verdict.REFERENCE_DEVIATES;
    } else if (!differences.isEmpty()) {
      verdict = Verdict.DIFFERS;
    } else {
      verdict = holds(server) ? Verdict.CONFORMS : Verdict.SPEC_DRIFT;
    }
    // A drift in an ignored aspect still happens, so staleness looks at every failure.
    boolean stale = result.driftDeclared() && reference.failures().isEmpty() && holds(server);
    return new Judgement(
        scenario, target, result, ignored, verdict, reference, differences, null, stale);
  }

  private Judgement alone(Verdict ifItFails, @Nullable String reason) {
    Execution own = result.execution();
    if (holds(own)) {
      return unpaired(Verdict.CONFORMS, reason, result.driftDeclared() && own.failures().isEmpty());
    }
    return unpaired(result.driftDeclared() ? Verdict.SPEC_DRIFT : ifItFails, reason, false);
  }

  private Judgement unpaired(Verdict verdict, @Nullable String reason, boolean stale) {
    return new Judgement(
        scenario, target, result, ignored, verdict, null, List.of(), reason, stale);
  }

  private boolean holds(Execution execution) {
    return failures(execution, ignored).isEmpty();
  }

  private static @Nullable String unsupported(Execution execution) {
    for (Observation observation : execution.observations()) {
      if (observation.answer() instanceof Answer.Unsupported unsupported) {
        return unsupported.reason();
      }
    }
    return null;
  }
}
