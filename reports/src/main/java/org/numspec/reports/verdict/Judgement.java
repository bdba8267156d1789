package org.numspec.reports.verdict;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Breakage;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.RightAnswer;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Skip;
import org.numspec.reports.model.Status;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

/** The verdict on one scenario and target, with its evidence. Immutable. */
public final class Judgement {
  private final Judge judge;
  private final Verdict verdict;
  private final @Nullable Discrepancy discrepancy;
  private final @Nullable String reason;
  private final @Nullable Skip skip;
  private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);
  private final List<Difference> differences;

  Judgement(
      Judge judge,
      Verdict verdict,
      @Nullable Discrepancy discrepancy,
      @Nullable String reason,
      @Nullable Skip skip,
      Set<Remark> remarks) {
    this.judge = judge;
    this.verdict = verdict;
    this.discrepancy = discrepancy;
    this.reason = reason;
    this.skip = skip;
    this.remarks.addAll(remarks);
    this.differences = discrepancy == null ? List.of() : discrepancy.differences();
  }

  /** Judges one result of a run. */
  public static Judgement of(Run run, ScenarioResult row, TargetInfo target) {
    TargetResult result = Objects.requireNonNull(row.results().get(target.name()));
    Set<Aspect> ignored = target.ignoring(run.ignored());
    return new Judge(row.scenario(), target, result, ignored, run.bundled(), run.noSkips()).judge();
  }

  public Scenario scenario() {
    return judge.scenario();
  }

  public TargetInfo target() {
    return judge.target();
  }

  public TargetResult result() {
    return judge.result();
  }

  /** What was not compared on this target. */
  public Set<Aspect> ignored() {
    return judge.ignored();
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The run of the paired reference or the oracle, if it ran the scenario and so took part. */
  public @Nullable Execution reference() {
    return discrepancy == null ? null : result().reference();
  }

  /** From the reference (left) to the target (right), less those that are forgiven. */
  public List<Difference> differences() {
    return differences;
  }

  /** Why it was skipped, broke, or was judged without a reference. */
  public @Nullable String reason() {
    return reason;
  }

  /** The kind of reason, if it was skipped. */
  public @Nullable Skip skip() {
    return skip;
  }

  /** Whether a tag declares a drift that no longer happens. */
  public boolean staleDrift() {
    return remarks.contains(Remark.STALE_DRIFT);
  }

  /** Whether it fails alike on the reference and the target, and no tag says that it should. */
  public boolean scenarioWrong() {
    return remarks.contains(Remark.SCENARIO_WRONG);
  }

  /** Whether a last digit that depends on the server's C library was forgiven. */
  public boolean lastDigit() {
    return remarks.contains(Remark.LAST_DIGIT);
  }

  /**
   * The release that answers as the target does wherever its reference does not. With no {@link
   * #differences} left, that is why it conforms; otherwise it is only a hint.
   */
  public @Nullable String like() {
    return discrepancy == null ? null : discrepancy.like();
  }

  /** Whether the target gave the right answer where MySQL has a bug. */
  public boolean gaveRightAnswer() {
    List<RightAnswer> answers = result().execution().rightAnswers();
    return !answers.isEmpty() && answers.stream().allMatch(RightAnswer::given);
  }

  /** Whether the target does as the manual says, where MySQL does not. */
  public boolean followsManual() {
    return result().driftDeclared()
        && !referenceFailures().isEmpty()
        && Judge.failures(result().execution(), ignored()).isEmpty();
  }

  /** Whether this scenario made the target hang up, time out or throw: a finding about it. */
  public boolean broke() {
    return result().execution().breakage() != null && !target().reference();
  }

  /** Whether it has no verdict because the target was lost, or numspec's own model threw. */
  public boolean lost() {
    return verdict == Verdict.ERROR && !broke();
  }

  /** Whether this is green without a baseline. */
  public boolean expected() {
    return !staleDrift()
        && (verdict == Verdict.CONFORMS
            || verdict == Verdict.SKIPPED && !remarks.contains(Remark.FORBIDDEN_SKIP)
            || verdict == Verdict.SPEC_DRIFT && result().driftDeclared());
  }

  /** Whether the target ran the scenario, and it counts. */
  public boolean ran() {
    return verdict != Verdict.SKIPPED && verdict != Verdict.ERROR;
  }

  /** The target's failed assertions, less those that are ignored or forgiven. */
  public List<FailedAssertion> failures() {
    if (discrepancy != null) {
      return discrepancy.failures();
    }
    return ran() ? Judge.failuresAlone(result().execution(), ignored()) : List.of();
  }

  /** The reference's failed assertions, less the ignored ones. */
  public List<FailedAssertion> referenceFailures() {
    return discrepancy == null ? List.of() : discrepancy.referenceFailures();
  }

  /** The SQL of the statement with this index; empty if there is none. */
  public String sql(int statement) {
    List<Observation> observations = result().execution().observations();
    Breakage breakage = result().execution().breakage();
    if (breakage != null && statement == observations.size()) {
      return breakage.sql();
    }
    Execution reference = reference();
    if (statement >= observations.size() && reference != null) {
      observations = reference.observations();
    }
    return statement >= 0 && statement < observations.size()
        ? observations.get(statement).sql()
        : "";
  }

  /** How the scenario's own steps fared on the target, once ignored failures are set aside. */
  public Status status() {
    if (!ran()) {
      return verdict == Verdict.SKIPPED ? Status.SKIPPED : Status.ERROR;
    }
    Execution own = result().execution();
    return Judge.failures(own, ignored()).isEmpty() && own.unsupported() == null
        ? Status.PASSED
        : Status.FAILED;
  }
}
