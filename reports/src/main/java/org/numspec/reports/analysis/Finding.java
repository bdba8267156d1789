package org.numspec.reports.analysis;

import java.util.stream.Stream;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.diagnosis.Diagnosis;
import org.numspec.reports.diagnosis.Harm;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.Verdict;

/**
 * A judgement, as every report presents it.
 *
 * @param levels how many of the {@link Level}s it passes
 */
public record Finding(Judgement judgement, Standing standing, Diagnosis diagnosis, int levels) {

  public static Finding of(Judgement judgement, Baseline baseline, Diagnosis diagnosis) {
    Standing standing = baseline.standing(judgement);
    return new Finding(
        judgement,
        standing,
        standing == Standing.HEALED
            ? Diagnosis.of("A difference in the baseline no longer happens", Harm.UPKEEP)
            : diagnosis,
        levels(judgement));
  }

  /** Shared by the findings that one fix would mend; empty if there is nothing to explain. */
  public String cause() {
    return diagnosis.cause();
  }

  public Harm harm() {
    return diagnosis.harm();
  }

  public Scenario scenario() {
    return judgement.scenario();
  }

  public Verdict verdict() {
    return judgement.verdict();
  }

  public boolean red() {
    return !standing.green();
  }

  public boolean passes(Level level) {
    return levels > level.ordinal();
  }

  /** Also true in the {@code @observed} twin of a drift, which pins what MySQL does instead. */
  public boolean followsManual() {
    return judgement.followsManual() || harm() == Harm.BETTER && !judgement.gaveRightAnswer();
  }

  /** The verdict, and how it stands where that is not plain from the verdict. */
  public String label(boolean withBaseline) {
    if (judgement.staleDrift() && !judgement.followsManual()) {
      return "stale @drift";
    }
    boolean plain =
        standing == Standing.EXPECTED || standing == Standing.UNACCEPTABLE || !withBaseline;
    return (plain ? "" : standing.label() + ": ")
        + verdict().label()
        + (judgement.like() == null ? "" : ", as " + judgement.like() + " does");
  }

  private static int levels(Judgement judgement) {
    if (judgement.verdict() == Verdict.CONFORMS || judgement.verdict() == Verdict.SPEC_DRIFT) {
      return Level.values().length;
    }
    Stream<Level> failed =
        judgement.differences().isEmpty()
            ? Stream.concat(judgement.failures().stream(), judgement.referenceFailures().stream())
                .map(each -> Level.of(Part.of(each, judgement.ignored()), each.onlyCode()))
            : judgement.differences().stream().map(each -> Level.of(each.part(), each.onlyCode()));
    return failed.mapToInt(Level::ordinal).min().orElse(0);
  }
}
