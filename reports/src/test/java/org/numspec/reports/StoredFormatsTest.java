package org.numspec.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.everyVerdict;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.model.Run;
import org.numspec.reports.results.ResultsReader;

/**
 * Files that users hold on to. The samples were written by the first release of each format: add
 * one for a new format, and never rewrite one.
 */
class StoredFormatsTest {
  @Test
  void opensResultsOfFormat1() throws IOException {
    Run run = storedRun();
    assertThat(run.scenarios()).isEqualTo(everyVerdict().scenarios());
    assertThat(RunAnalysis.of(run, null).targets().get(0).findings())
        .extracting(finding -> finding.verdict().label())
        .containsExactly(
            "conforms",
            "server-deviates",
            "differs",
            "spec-drift",
            "reference-deviates",
            "skipped",
            "conforms",
            "error");
  }

  @Test
  void aBaselineOfFormat1StillAcceptsWhatItPinned() throws IOException {
    Baseline baseline = Baseline.parse(sample("baseline-format-1.txt"), "sample");
    assertThat(RunAnalysis.of(storedRun(), baseline).targets())
        .extracting(TargetAnalysis::standings)
        .containsExactly("3 accepted", "1 accepted");
  }

  /** A run on a real MariaDB, with a scenario for each verdict and each part that can differ. */
  @Test
  void aRealRunOfFormat1KeepsItsVerdictsAndItsBaseline() throws IOException {
    String results = sample("mariadb-results-format-1.json");
    Baseline baseline = Baseline.parse(sample("mariadb-baseline-format-1.txt"), "sample");
    RunAnalysis judged =
        RunAnalysis.of(ResultsReader.read(new StringReader(results), "sample"), baseline);

    assertThat(judged.green()).isTrue();
    assertThat(judged.targets().get(0).findings())
        .extracting(finding -> finding.verdict().label() + " " + finding.standing().label())
        .containsExactlyElementsOf(
            Pattern.compile("\"verdict\":\"([a-z-]+)\",\"standing\":\"([a-z]+)\"")
                .matcher(results)
                .results()
                .map(it -> it.group(1) + " " + it.group(2))
                .toList());
  }

  private static Run storedRun() throws IOException {
    return ResultsReader.read(new StringReader(sample("results-format-1.json")), "sample");
  }

  private static String sample(String name) throws IOException {
    try (InputStream bytes = StoredFormatsTest.class.getResourceAsStream(name)) {
      return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
