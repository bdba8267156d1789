package org.numspec.reports.analysis;

import java.util.stream.Stream;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.Verdict;

/**
 * A judgement, as every report presents it.
 *
 * @param cause shared by the findings that have one cause; empty if there is nothing to explain
 * @param levels how many of the {@link Level}s it passes
 */
public record Finding(Judgement judgement, Standing standing, String cause, int levels) {

  public static Finding of(Judgement judgement, Baseline baseline) {
    Standing standing = baseline.standing(judgement);
    String cause =
        standing == Standing.HEALED
            ? "A difference in the baseline no longer happens"
            : Cause.of(judgement);
    return new Finding(judgement, standing, cause, levels(judgement));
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

  /** The verdict, and how it stands where that is not plain from the verdict. */
  public String label(boolean withBaseline) {
    if (judgement.staleDrift()) {
      return "stale @drift";
    }
    boolean plain =
        standing == Standing.EXPECTED || standing == Standing.UNACCEPTABLE || !withBaseline;
    return plain ? verdict().label() : standing.label() + ": " + verdict().label();
  }

  private static int levels(Judgement judgement) {
    if (judgement.verdict() == Verdict.CONFORMS || judgement.verdict() == Verdict.SPEC_DRIFT) {
      return Level.values().length;
    }
    Stream<Part> parts =
        judgement.differences().isEmpty()
            ? Stream.concat(judgement.failures().stream(), judgement.referenceFailures().stream())
                .map(failure -> Part.of(failure, judgement.ignored()))
            : judgement.differences().stream().map(Difference::part);
    return parts.mapToInt(part -> Level.of(part.aspect()).ordinal()).min().orElse(0);
  }
}
