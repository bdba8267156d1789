package org.numspec.reports.verdict;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.Skip;
import org.numspec.reports.model.Status;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

/** The verdict table. */
record Judge(
    Scenario scenario,
    TargetInfo target,
    TargetResult result,
    Set<Aspect> ignored,
    boolean bundled,
    boolean noSkips) {
  private static final String ALONE = "judged by the scenario alone: ";

  Judgement judge() {
    Execution own = result.execution();
    if (own.status() == Status.ERROR) {
      return unpaired(Verdict.ERROR, own.reason(), Set.of());
    }
    if (own.skip() != null) {
      return skipped(own.skip(), own.reason());
    }
    if (scenario.bug() && ignored.contains(Aspect.BUGS)) {
      return skipped(Skip.IGNORED, "ignored: a bug of MySQL's");
    }
    if (scenario.incidental() && ignored.contains(Aspect.INCIDENTAL)) {
      return skipped(Skip.IGNORED, "ignored: incidental");
    }
    if (own.unsupported() != null) {
      return unfinished("unsupported: " + own.unsupported());
    }
    return target.reference() && target.oracle() == null ? alone(null) : beside(result.reference());
  }

  static List<FailedAssertion> failures(Execution execution, Set<Aspect> ignored) {
    return ignored.isEmpty() || execution.failures().isEmpty()
        ? execution.failures()
        : execution.failures().stream().filter(failure -> failure.counts(ignored)).toList();
  }

  /** The failures up to the first failed setup statement, from which the rest follow. */
  static List<FailedAssertion> failuresAlone(Execution execution, Set<Aspect> ignored) {
    List<FailedAssertion> kept = new ArrayList<>();
    for (FailedAssertion failure : failures(execution, ignored)) {
      kept.add(failure);
      int statement = failure.statement();
      if (statement >= 0
          && statement < execution.observations().size()
          && execution.observations().get(statement).setup()) {
        break;
      }
    }
    return kept;
  }

  /** What was checked before an unsupported statement was checked all the same. */
  private Judgement unfinished(String reason) {
    if (!holds(result.execution()) && !result.driftDeclared()) {
      return alone("a check failed before a statement that is " + reason);
    }
    boolean owed =
        target.reference()
            && target.oracle() == null
            && bundled
            && scenario.tags().stream().noneMatch(tag -> tag.startsWith("@needs:"));
    return owed
        ? unpaired(Verdict.REFERENCE_DEVIATES, reason, Set.of())
        : skipped(Skip.UNSUPPORTED, reason);
  }

  private Judgement beside(@Nullable Execution reference) {
    String other = target.oracle() == null ? "the reference" : "the oracle";
    if (reference != null && reference.status() == Status.ERROR) {
      String reason = other + " broke: " + reference.reason();
      return target.oracle() != null && reference.breakage() != null
          ? alone(ALONE + reason)
          : unpaired(Verdict.ERROR, reason, Set.of());
    }
    if (reference == null || reference.status() == Status.SKIPPED) {
      return alone(ALONE + other + " cannot run it");
    }
    if (reference.unsupported() != null) {
      return alone(ALONE + other + " does not support " + reference.unsupported());
    }
    return paired(
        reference,
        new Discrepancy(
            reference, result.execution(), result.others(), target.neighbour(), ignored));
  }

  private Judgement paired(Execution reference, Discrepancy discrepancy) {
    TargetInfo oracle = target.oracle();
    Verdict verdict = oracle == null ? byModel(discrepancy) : byOracle(discrepancy, oracle);
    Set<Remark> remarks = EnumSet.noneOf(Remark.class);
    // A drift in an ignored aspect still happens, so staleness looks at every failure.
    if (oracle == null
        && result.driftDeclared()
        && reference.failures().isEmpty()
        && holds(result.execution())) {
      remarks.add(Remark.STALE_DRIFT);
    }
    if (verdict == Verdict.SPEC_DRIFT && !result.driftDeclared()) {
      remarks.add(Remark.SCENARIO_WRONG);
    }
    if (discrepancy.lastDigit()) {
      remarks.add(Remark.LAST_DIGIT);
    }
    return new Judgement(this, verdict, discrepancy, null, null, remarks);
  }

  private static Verdict byModel(Discrepancy discrepancy) {
    boolean referenceHolds = discrepancy.referenceFailures().isEmpty();
    boolean targetHolds = discrepancy.failures().isEmpty();
    boolean agree = discrepancy.differences().isEmpty();
    if (targetHolds && agree && discrepancy.forgaveSome()) {
      return Verdict.CONFORMS;
    }
    if (referenceHolds != targetHolds) {
      return referenceHolds ? Verdict.SERVER_DEVIATES : Verdict.REFERENCE_DEVIATES;
    }
    if (!agree) {
      return Verdict.DIFFERS;
    }
    return targetHolds ? Verdict.CONFORMS : Verdict.SPEC_DRIFT;
  }

  /** An oracle is right by definition, also where a sound scenario describes another build. */
  private Verdict byOracle(Discrepancy discrepancy, TargetInfo oracle) {
    Verdict verdict = byModel(discrepancy);
    if (verdict == Verdict.REFERENCE_DEVIATES) {
      return Verdict.DIFFERS;
    }
    if (verdict != Verdict.SPEC_DRIFT || result.driftDeclared()) {
      return verdict;
    }
    boolean sound =
        bundled
            || Stream.of(oracle.release(), oracle.neighbour())
                .filter(Objects::nonNull)
                .map(result.others()::get)
                .anyMatch(model -> model != null && model.unsupported() == null && holds(model));
    return sound ? Verdict.CONFORMS : verdict;
  }

  private Judgement alone(@Nullable String reason) {
    Execution own = result.execution();
    if (holds(own)) {
      boolean stale = result.driftDeclared() && own.failures().isEmpty();
      return unpaired(Verdict.CONFORMS, reason, stale ? Set.of(Remark.STALE_DRIFT) : Set.of());
    }
    if (result.driftDeclared()) {
      return unpaired(Verdict.SPEC_DRIFT, reason, Set.of());
    }
    Execution reference = result.reference();
    if (reference != null && failures(reference, ignored).equals(failures(own, ignored))) {
      return unpaired(Verdict.SPEC_DRIFT, reason, Set.of(Remark.SCENARIO_WRONG));
    }
    return unpaired(
        target.reference() ? Verdict.REFERENCE_DEVIATES : Verdict.SERVER_DEVIATES,
        reason,
        Set.of());
  }

  /** The bundled features hold a scenario for each release, so none can run them all. */
  private Judgement skipped(Skip skip, @Nullable String reason) {
    boolean forbidden = noSkips && skip != Skip.IGNORED && !(bundled && skip == Skip.OUT_OF_SCOPE);
    Set<Remark> remarks = forbidden ? Set.of(Remark.FORBIDDEN_SKIP) : Set.of();
    return new Judgement(this, Verdict.SKIPPED, null, reason, skip, remarks);
  }

  private Judgement unpaired(Verdict verdict, @Nullable String reason, Set<Remark> remarks) {
    return new Judgement(this, verdict, null, reason, null, remarks);
  }

  private boolean holds(Execution execution) {
    return failures(execution, ignored).isEmpty();
  }
}
