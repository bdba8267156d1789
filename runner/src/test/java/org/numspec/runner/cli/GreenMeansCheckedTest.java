package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GreenMeansCheckedTest {
  private static final String FINE =
      """
      Scenario: fine
        When I execute "SELECT 1"
        Then the result is "1"
      """;
  private static final String CLOCK =
      """
      Scenario: reads the clock
        When I execute "SELECT NOW()"
      """;
  private static final List<String> REPORTS =
      List.of("results.json", "index.html", "summary.md", "junit.xml");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Then the result is \"2\"", "And I execute \"SELECT nothing\""})
  void aFailedCheckBeforeAnUnsupportedStatementIsRed(String step) throws IOException {
    write(
        FINE
            + "Scenario: s\nWhen I execute \"SELECT 1\"\n"
            + step
            + "\nWhen I execute \"SELECT NOW()\"\n");
    assertThat(Invocation.run(folder).status()).isEqualTo(1);
  }

  @Test
  void aSkippedScenarioIsNamedAndIsRedOnRequest() throws IOException {
    write(FINE + CLOCK);
    Invocation run = Invocation.run(folder);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("reads the clock", "NOW");
    assertThat(report("--no-skips").status()).isEqualTo(1);

    Path baseline = folder.resolve("baseline.txt");
    assertThat(
            Invocation.run(folder, "--no-skips", "--baseline", baseline, "--update-baseline")
                .status())
        .isEqualTo(1);
    assertThat(report("--all").status()).isEqualTo(1);
  }

  @Test
  void aTargetThatRanNothingIsRedThoughAnotherRan() throws IOException {
    write("@since:9.7\n" + FINE);
    assertThat(Invocation.run(folder, "--target", "reference:9.7").status()).isZero();
    assertThat(
            Invocation.run(folder, "--target", "reference:9.7", "--target", "reference:8.0")
                .status())
        .isEqualTo(1);
  }

  @Test
  void runningLessThanTheBaselineIsRedUntilItIsUpdated() throws IOException {
    Path baseline = folder.resolve("baseline.txt");
    write(FINE + FINE.replace("fine", "also fine"));
    Invocation.run(folder, "--baseline", baseline, "--update-baseline");
    write(FINE);

    Invocation less = Invocation.run(folder, "--baseline", baseline);
    assertThat(less.status()).isEqualTo(1);
    assertThat(less.out()).contains("It ran 1 scenario, and 2 when the baseline was written");
    assertThat(Invocation.run(folder, "--baseline", baseline, "--update-baseline").status())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-such-flag", "--jobs=many", "--tags=@absent", "--target"})
  void noEarlierReportOutlivesExit2(String mistake) throws IOException {
    write(FINE);
    Invocation.run(folder);
    assertThat(Invocation.run(folder, mistake).status()).isEqualTo(2);
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @Test
  void exit2KeepsTheInputsOfReport() throws IOException {
    write(FINE);
    Path out = folder.resolve("out");
    for (Path input : List.of(out, out.resolve("../out/results.json"))) {
      Invocation.run(folder);
      assertThat(Invocation.execute("report", input, "absent", "--out=" + out).status())
          .isEqualTo(2);
      assertThat(out.toFile().list()).containsExactly("results.json");
    }
  }

  @Test
  void exit2KeepsFilesThatAreNotOurs() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    for (String name : REPORTS) {
      Files.writeString(out.resolve(name), "my notes on numspec");
    }
    assertThat(Invocation.run(folder, "--no-such-flag").status()).isEqualTo(2);
    assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(REPORTS);
  }

  private Invocation report(String option) {
    return Invocation.execute(
        "report", folder.resolve("out"), option, "--out", folder.resolve("again"));
  }

  private void write(String scenarios) throws IOException {
    Files.writeString(folder.resolve("a.feature"), "Feature: f\n" + scenarios);
  }
}
