package org.numspec.reports.analysis;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Verdict;

/** Counts findings by verdict and by level. */
public final class Tally {
  private final int[] verdicts = new int[Verdict.values().length];
  private final int[] standings = new int[Standing.values().length];
  private final int[] passing = new int[Level.values().length];
  private int scored;
  private int red;

  public void add(Finding finding) {
    verdicts[finding.verdict().ordinal()]++;
    standings[finding.standing().ordinal()]++;
    red += finding.red() ? 1 : 0;
    if (finding.verdict() != Verdict.SKIPPED) {
      scored++;
      for (int level = 0; level < finding.levels(); level++) {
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

  String percent(Level level) {
    int permille = permille(level);
    return scored == 0
        ? "n/a"
        : permille == 1000 ? "100%" : permille / 10 + "." + permille % 10 + "%";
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
