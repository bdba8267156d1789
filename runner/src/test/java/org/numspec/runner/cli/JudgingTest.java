package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numspec.reference.Release;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.junit.Conformance;

/** Neighbours, oracles and labels, from the feature to the stored results and back. */
class JudgingTest {
  private static final String THIRDS =
      """
      @until:8.0
      Scenario: thirds
        Given the setup:
          \"""
          CREATE TABLE t (a INT)
          \"""
        When I execute "SELECT 1/3*3 AS v"
        Then the result is "1.0000"
      """;
  private static final String WRONG =
      """
      Scenario: one is two
        When I execute "SELECT 1"
        Then the result is "2"
      """;

  @TempDir Path folder;

  /** A reference that claims another version. */
  private record Build(Release release, String version) implements Target {
    @Override
    public TargetSession openSession() {
      return RunningTarget.reference(release).openSession();
    }
  }

  @Test
  void aBuildBetweenTwoModelsConformsUnlessAReleaseIsAskedFor() throws IOException {
    write(THIRDS);
    on(new Build(Release.MYSQL_9_7, "8.4.0")).tests();
    assertThat(rejudged(0)).contains("\"verdict\":\"conforms\"", "\"like\":\"9.7\"");

    on(new Build(Release.MYSQL_9_7, "8.4.0")).release(Release.MYSQL_8_0).tests();
    assertThat(rejudged(1)).contains("\"verdict\":\"server-deviates\"", "\"like\":\"9.7\"");
  }

  @Test
  void anOracleTakesThePlaceOfTheModel() throws IOException {
    write(THIRDS);
    Invocation.run(folder, "--target", "reference:5.7", "--oracle", "reference:8.0");
    assertThat(rejudged(0)).contains("\"oracle\":{\"name\":\"reference:8.0\"");

    Invocation upgrade =
        Invocation.run(folder, "--target", "reference:9.7", "--oracle", "reference:8.0");
    assertThat(upgrade.out()).contains("--oracle reference:8.0");
    assertThat(rejudged(1)).contains("\"reference\":\"1.0000\",\"server\":\"0.9999\"");
  }

  @Test
  void aScenarioThatHoldsNowhereIsWrongBesideAnOracleToo() throws IOException {
    String[] options = {"--target=a=reference:9.7", "--oracle=reference:9.7"};
    write(WRONG);
    Invocation.run(folder, (Object[]) options);
    assertThat(rejudged(1)).contains("\"scenarioWrong\":true");
  }

  @Test
  void anOracleThatDoesNotStartIsExit3() throws IOException {
    write(THIRDS);
    Path server = Files.writeString(folder.resolve("mysqld"), "#!/bin/sh\nexit 1\n");
    assertThat(server.toFile().setExecutable(true)).isTrue();
    assertThat(Invocation.run(folder, "--oracle", "bad=mysqld:" + server).out())
        .contains("its oracle bad");
    rejudged(3);
  }

  @Test
  void aScenarioThatFailsAlikeOnBothIsItselfWrong() throws IOException {
    write(WRONG);
    on(new Build(Release.MYSQL_8_0, "8.0.31")).tests();
    assertThat(rejudged(1)).contains("\"scenarioWrong\":true");
  }

  @Test
  void bugsAndAccidentsCanBeLeftOutOfTheVerdict() throws IOException {
    write(
        THIRDS
                .replace("1.0000", "1.0000\"\nBut the right answer is \"0.9999")
                .replace("@until", "@bug @until")
            + "@incidental\n"
            + WRONG
            + "Scenario: fine\nWhen I execute \"SELECT 1\"\n");
    Build fixed = new Build(Release.MYSQL_9_7, "8.0.31");
    on(fixed).ignore("incidental").tests();
    assertThat(rejudged(1)).contains("\"text\":\"0.9999\",\"given\":true", "\"given\":false");
    on(fixed).ignore("bugs").tests();
    rejudged(1);
    on(fixed).ignore("bugs", "incidental").tests();
    assertThat(rejudged(0)).contains("\"skipped\":2", "\"skip\":\"ignored\"");
  }

  @Test
  void parametersFilesAndRulesAreStored() throws IOException {
    write(
        """
        Rule: What goes in comes out
        Scenario: s
          Given the file "rows.txt" contains:
            \"""
            1
            \"""
          When I execute "SELECT ? + 1, ?" with the parameters:
            | BIGINT | 1    |
            | NULL   | NULL |
        """);
    Invocation.run(folder, "--protocol", "binary");
    assertThat(rejudged(0))
        .contains(
            "\"protocol\":\"binary\"",
            "\"rule\":\"What goes in comes out\"",
            "\"files\":{\"rows.txt\":\"1",
            "{\"type\":\"BIGINT\",\"value\":\"1\"},{\"type\":\"NULL\",\"value\":null}");
  }

  @Test
  void fuzzAssertsTheOraclesAnswers() throws IOException {
    Invocation fuzz =
        Invocation.execute(
            "fuzz",
            "--target=reference:5.7",
            "--oracle=reference:9.7",
            "--kinds=literal,expression",
            "--seed=5",
            "--cases=100",
            "--shrink-time=0",
            "--out",
            folder);
    assertThat(fuzz.status()).isEqualTo(1);
    assertThat(fuzz.out()).contains("against reference:9.7", "(as 5.7 does)");
    assertThat(Invocation.run(folder, "--target", "reference:9.7").status()).isZero();
  }

  /** The last run's results, once {@code report} has made the very same file from them. */
  private String rejudged(int status) throws IOException {
    Path again = folder.resolve("again");
    Invocation report = Invocation.execute("report", folder.resolve("out"), "--out", again);
    assertThat(report.status()).as("%s", report).isEqualTo(status);
    String results = Files.readString(folder.resolve("out/results.json"));
    assertThat(again.resolve("results.json")).hasContent(results);
    return results;
  }

  private Conformance on(Target target) {
    return Conformance.of("mine", target).features(folder).out(folder.resolve("out"));
  }

  private void write(String scenarios) throws IOException {
    Files.writeString(folder.resolve("a.feature"), "Feature: f\n" + scenarios);
  }
}
