package org.numspec.runner.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numspec.reference.Release;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.opentest4j.TestAbortedException;

/** The whole path, from a feature file to a JUnit result, on engines that go wrong on purpose. */
class ConformanceTest {
  private static final String FEATURE =
      """
      Feature: Verdicts
        Scenario: conforms
          When I execute "SELECT 1 AS v"
          Then the result is "1"
        @drift @claim:range.clips-integer
        Scenario: spec-drift
          When I execute "SELECT 2 AS v"
          Then the result is "0"
        Scenario: server-deviates
          When I execute "SELECT 3 AS v"
          Then the result is "3"
        Scenario: reference-deviates
          When I execute "SELECT 4 AS v"
          Then the result is "40"
        Scenario: differs
          When I execute "SELECT 5 AS v"
          Then it succeeds
        @until:5.7
        Scenario: skipped
          When I execute "SELECT 6 AS v"
      """;

  @TempDir Path folder;

  /** The 8.0 reference, but for what it does to each statement first. */
  private record Engine(UnaryOperator<String> tamper, Set<String> capabilities) implements Target {
    Engine(UnaryOperator<String> tamper) {
      this(tamper, Set.of(Capabilities.WARNINGS, Capabilities.SQL_MODE));
    }

    @Override
    public String version() {
      return "8.0.0-mine";
    }

    @Override
    public TargetSession openSession() {
      TargetSession model = RunningTarget.reference(Release.MYSQL_8_0).openSession();
      return sql -> model.execute(tamper.apply(sql));
    }
  }

  private final Target tenfold = new Engine(sql -> sql.replaceAll("[345]", "$0*10"));

  @AfterEach
  void clearProperties() {
    System.clearProperty("numspec.updateBaseline");
    System.clearProperty("numspec.id");
  }

  @Test
  void producesEachVerdict() throws IOException {
    Map<String, String> results = results(on(tenfold, FEATURE));
    for (String verdict : List.of("server-deviates", "reference-deviates", "differs")) {
      assertThat(results.get(verdict))
          .contains("a.feature:", "[" + verdict + "]", "-Dnumspec.id=verdicts/" + verdict);
    }
    assertThat(results)
        .containsEntry("conforms", "passed")
        .containsEntry("spec-drift", "passed")
        .containsEntry("skipped", "aborted: only for 5.7");
    assertThat(results.get("the run is green")).contains("Red: 3 unexpected results");
    assertThat(Files.readAllLines(folder.resolve("out/results.json")))
        .filteredOn(line -> line.contains("\"results\""))
        .hasSize(6)
        .allMatch(
            line -> line.matches(".*\"name\":\"([a-z-]+)\",\"topic\".*\"verdict\":\"\\1\".*"));
  }

  @Test
  void anExceptionCostsItsScenarioAlone() throws IOException {
    Target breaks =
        new Engine(
            sql -> {
              if (sql.contains("3")) {
                throw new IllegalStateException("out of pages");
              }
              return sql;
            });
    Map<String, String> results = results(on(breaks, FEATURE));
    assertThat(results.get("conforms")).isEqualTo("passed");
    assertThat(results.get("server-deviates")).contains("[error]", "out of pages");
    assertThat(results.get("differs")).isEqualTo("passed");
  }

  @Test
  void aBaselineIsWrittenOnRequestAndThenHolds() throws IOException {
    Path file = folder.resolve("baseline.txt");
    Conformance conformance = on(tenfold, FEATURE).baseline(file);
    assertThatThrownBy(conformance::tests).hasMessageContaining("-Dnumspec.updateBaseline");

    System.setProperty("numspec.updateBaseline", "true");
    results(conformance);
    System.clearProperty("numspec.updateBaseline");

    assertThat(results(conformance).values()).containsOnly("passed", "aborted: only for 5.7");
    assertThat(results(on(new Engine(sql -> sql), FEATURE).baseline(file)).get("differs"))
        .contains("[healed: conforms]");
  }

  @Test
  void thePropertyInAFailureRerunsJustThatScenario() throws IOException {
    String failure = results(on(tenfold, FEATURE)).get("differs");
    System.setProperty("numspec.id", failure.substring(failure.lastIndexOf('=') + 1));
    assertThat(results(on(tenfold, FEATURE))).containsOnlyKeys("differs", "the run is green");
  }

  @Test
  void anEngineWithoutWarningsOrModesIsJudgedOnTheRest() throws IOException {
    String feature =
        """
        Feature: f
          Scenario: mode
            Given sql_mode is ""
            When I execute "SELECT 1"
          Scenario: warns
            When I execute "SELECT 1/0 AS v"
            Then the outcome is "warning 1365"
        """;
    Target quiet = new Engine(sql -> sql.replace("1/0", "NULLIF(1.0, 1)"), Set.of());
    assertThat(results(on(quiet, feature)))
        .containsEntry("mode", "aborted: needs sql-mode")
        .containsEntry("warns", "passed");
    assertThat(folder.resolve("out/summary.md")).content().contains("warnings were not compared");
  }

  @Test
  void noSkipsFailsAScenarioThatTheEngineCannotRun() throws IOException {
    String feature =
        "Feature: f\nScenario: mode\nGiven sql_mode is \"\"\nWhen I execute \"SELECT 1\"\n";
    assertThat(results(on(new Engine(sql -> sql, Set.of()), feature).noSkips()).get("mode"))
        .contains("needs sql-mode")
        .doesNotStartWith("aborted");
  }

  @Test
  void anOracleTakesThePlaceOfTheModel() throws IOException {
    String feature =
        "Feature: f\nScenario: third\nWhen I execute \"SELECT 1/3*3\"\nThen it succeeds\n";
    Target faithful = new Engine(sql -> sql);
    assertThat(results(on(faithful, feature))).containsEntry("third", "passed");
    assertThat(results(on(faithful, feature).oracle("reference:9.7")).get("third"))
        .contains("0.9999", "1.0000");
  }

  @Test
  void theBinaryProtocolNeedsAnEngineWithParameters() throws IOException {
    assertThat(results(on(tenfold, FEATURE).protocol("binary")).get("the run is green"))
        .contains("prepared statements do not work");
    assertThatThrownBy(() -> on(tenfold, FEATURE).protocol("morse"))
        .hasMessageContaining("give text or binary");
  }

  @Test
  void aStatementThatOutlastsTheTimeoutCostsItsScenarioAlone() throws IOException {
    CompletableFuture<String> never = new CompletableFuture<>();
    Target hangs = new Engine(sql -> sql.contains("3") ? never.join() : sql);
    try {
      Map<String, String> results = results(on(hangs, FEATURE).timeout(Duration.ofSeconds(1)));
      assertThat(results.get("server-deviates")).contains("[error]", "timed out");
      assertThat(results.get("differs")).isEqualTo("passed");
    } finally {
      never.complete("SELECT 3 AS v");
    }
  }

  private Conformance on(Target engine, String feature) throws IOException {
    Path file = Files.writeString(folder.resolve("a.feature"), feature);
    return Conformance.of("mine", engine).features(file).out(folder.resolve("out"));
  }

  /** By scenario name: "passed", "aborted: REASON", or the failure's message. */
  private static Map<String, String> results(Conformance conformance) {
    Map<String, String> results = new TreeMap<>();
    conformance
        .tests()
        .flatMap(
            node ->
                node instanceof DynamicContainer target ? target.getChildren() : Stream.of(node))
        .forEach(
            test ->
                results.put(
                    test.getDisplayName().replaceAll(".*/|-\\p{XDigit}{8}$", ""),
                    result((DynamicTest) test)));
    return results;
  }

  private static String result(DynamicTest test) {
    try {
      test.getExecutable().execute();
      return "passed";
    } catch (TestAbortedException e) {
      return "aborted: " + e.getMessage();
    } catch (Throwable e) {
      return e.getMessage();
    }
  }
}
