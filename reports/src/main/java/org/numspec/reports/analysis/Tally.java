package org.numspec.reports.analysis;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.model.Skip;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Verdict;

/** Counts findings by verdict and by level. */
public final class Tally {
  private final int[] verdicts = new int[Verdict.values().length];
  private final int[] standings = new int[Standing.values().length];
  private final int[] passing = new int[Level.values().length];
  private int scored;
  private int red;
  private int inScope;
  private int covered;

  public void add(Finding finding) {
    add(finding, finding.levels());
  }

  void add(Finding finding, int levels) {
    inScope += finding.judgement().skip() == Skip.OUT_OF_SCOPE ? 0 : 1;
    covered += finding.judgement().ran() || finding.judgement().broke() ? 1 : 0;
    verdicts[finding.verdict().ordinal()]++;
    standings[finding.standing().ordinal()]++;
    red += finding.red() ? 1 : 0;
    if (finding.verdict() != Verdict.SKIPPED) {
      scored++;
      for (int level = 0; level < levels; level++) {
        passing[level]++;
      }
    }
  }

  public void add(Tally other) {
    Arrays.setAll(verdicts, i -> verdicts[i] + other.verdicts[i]);
    Arrays.setAll(standings, i -> standings[i] + other.standings[i]);
    Arrays.setAll(passing, i -> passing[i] + other.passing[i]);
    scored += other.scored;
    red += other.red;
    inScope += other.inScope;
    covered += other.covered;
  }

  public int count(Verdict verdict) {
    return verdicts[verdict.ordinal()];
  }

  public int count(Standing standing) {
    return standings[standing.ordinal()];
  }

  public int red() {
    return red;
  }

  /** The scenarios that were not skipped. An error counts, and passes no level. */
  public int scored() {
    return scored;
  }

  public int passing(Level level) {
    return passing[level.ordinal()];
  }

  /** Rounded down, so that only a perfect score reads 100%. */
  public int permille(Level level) {
    return scored == 0 ? 0 : (int) (passing(level) * 1000L / scored);
  }

  public String percent(Level level) {
    return Text.percent(passing(level), scored);
  }

  /** The scenarios that are meant for the target's release. */
  public int inScope() {
    return inScope;
  }

  /** Those of them that got a verdict: not skipped, unsupported, ignored or left untried. */
  public int covered() {
    return covered;
  }

  /** Such as {@code 99.9% (3,114 of 3,117)}. */
  public String coverage() {
    return "%s (%s of %s)"
        .formatted(Text.percent(covered, inScope), Text.number(covered), Text.number(inScope));
  }

  public String fraction(Level level) {
    return Text.number(passing(level)) + " of " + Text.count(scored, "scenario") + " agree";
  }

  /** The class that colours a score in the HTML report. */
  public String grade(Level level) {
    if (count(Verdict.ERROR) == scored) {
      return "broke";
    }
    int permille = permille(level);
    return permille == 1000 ? "all" : permille >= 900 ? "most" : permille >= 500 ? "some" : "few";
  }

  /** Such as {@code 310 conforms, 2 spec-drift}. */
  public String verdicts() {
    return Stream.of(Verdict.values())
        .filter(verdict -> count(verdict) > 0)
        .map(verdict -> Text.number(count(verdict)) + " " + verdict.label())
        .collect(Collectors.joining(", "));
  }
}
