package org.numspec.runner.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.model.Status.ERROR;
import static org.numspec.reports.model.Status.PASSED;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.reports.model.Status;
import org.numspec.reports.results.ResultsMerger;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Numspec;
import org.numspec.runner.engine.harness.Server;
import org.numspec.runner.input.TextInput;

/** Servers that die or hang, and runs that are interrupted or overlap. */
@NeedsServers
class ServerFaultsTest {
  private static final String HANG = "SELECT SLEEP(600)";
  private static final Server USERS = Server.MYSQL_8_0;

  @TempDir Path folder;

  /** The option for three scenarios, of which the second runs this. */
  private String featureWith(String... statements) throws IOException {
    String text =
        """
        Feature: Faults
          Scenario: Before
            When I execute "SELECT 1"
            Then the result is "1"
          Scenario: During
            Given the setup "CREATE TABLE t (a INT)"
            When I execute:
              \"""
              %s
              \"""
            Then it succeeds
          Scenario: After
            When I execute "SELECT 3"
            Then the result is "3"
        """;
    Path file = folder.resolve("faults.feature");
    return "--features=" + Files.writeString(file, text.formatted(String.join("; ", statements)));
  }

  private static List<Status> statuses(Path reports, String target) throws IOException {
    ResultsMerger results = new ResultsMerger();
    results.add(TextInput.open(reports.resolve("results.json")), "results.json");
    return results.merge().scenarios().stream()
        .map(row -> row.results().get(target).execution().status())
        .toList();
  }

  private static void assertNothingLeft(Numspec numspec, List<ProcessHandle> processes) {
    assertThat(processes).isNotEmpty().noneMatch(ServerFaultsTest::isRunning);
    assertThat(numspec.temporaryFiles()).isEmpty();
  }

  /** A zombie counts as alive until something reaps it, but has no command any more. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static boolean hasFile(Numspec numspec, String name) {
    try (Stream<Path> files = numspec.temporaryFiles().stream().flatMap(ServerFaultsTest::walk)) {
      return files.anyMatch(file -> file.endsWith(name));
    } catch (UncheckedIOException changedUnderUs) {
      return false;
    }
  }

  private static Stream<Path> walk(Path folder) {
    try {
      return Files.walk(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aServerKilledMidRunCostsOneScenarioAndIsRestarted() throws IOException {
    // Only MariaDB reads these comments. It says by a file that it has reached the scenario.
    String feature =
        featureWith("SELECT 1 /*M! INTO OUTFILE 'reached' */", "SELECT SLEEP(0 /*M! + 600 */)");
    String[] args = {
      "run", feature, "--jobs=1", "--target=m=mysqld:mariadbd", "--target=mysql:8.0"
    };
    try (Numspec run = Numspec.start(folder, Map.of(), args)) {
      Numspec.await(() -> hasFile(run, "reached"), "the second scenario");
      List<ProcessHandle> processes = run.descendants();
      run.descendants("mariadbd --no-defaults").forEach(ProcessHandle::destroyForcibly);

      Numspec.Result result = run.finish();
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("lost the server", "killed by signal 9");
      assertThat(statuses(run.reports(), "m")).containsExactly(PASSED, ERROR, PASSED);
      assertThat(statuses(run.reports(), "mysql:8.0")).containsExactly(PASSED, PASSED, PASSED);
      assertNothingLeft(run, processes);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DISABLED", "REQUIRED"})
  void aStatementPastTheTimeoutIsStoppedOnTheServer(String tls) throws IOException {
    List<String> before = USERS.schemas();
    Numspec.Result result =
        Numspec.call(
            "run",
            featureWith(HANG),
            "--jobs=1",
            "--timeout=2",
            "--out=" + folder,
            "--target=slow=" + USERS.rootUrl() + "&sslMode=" + tls,
            "--target=reference");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("timed out: no answer within 2 s (see --timeout)");
    assertThat(statuses(folder, "slow")).containsExactly(PASSED, ERROR, PASSED);
    assertThat(statuses(folder, "reference")).startsWith(PASSED).endsWith(PASSED);
    assertThat(USERS.schemas()).isEqualTo(before);
    Numspec.await(() -> USERS.runningNow(HANG).isEmpty(), "the end of the statement");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DISABLED", "REQUIRED"})
  void ctrlCLeavesNoProcessFolderSchemaOrReport(String tls) throws IOException {
    List<String> before = USERS.schemas();
    String theirs = "--target=" + USERS.rootUrl() + "&sslMode=" + tls;
    String[] args = {"run", featureWith(HANG), "--timeout=600", "--target=mysql:5.7", theirs};
    try (Numspec run = Numspec.startAsJob(folder, Map.of(), args)) {
      Numspec.await(
          () -> !USERS.runningNow(HANG).isEmpty() && hasFile(run, "mysqld.pid"), "both servers");
      assertThat(USERS.schemas()).isNotEqualTo(before);
      List<ProcessHandle> processes = run.descendants();
      run.pressCtrlC();

      Numspec.Result result = run.finish();
      assertThat(result.status()).isEqualTo(130);
      assertThat(result.err()).doesNotContain("Exception");
      assertNothingLeft(run, processes);
      assertThat(USERS.schemas()).isEqualTo(before);
      assertThat(run.reports()).doesNotExist();
      Numspec.await(() -> USERS.runningNow(HANG).isEmpty(), "the end of the statement");
    }
  }

  @Test
  void ctrlCWhileAServerInitialisesLeavesNothingHalfMade() throws IOException {
    Path cache = folder.resolve("cache");
    String target = "--target=mysqld:" + USERS.executable();
    try (Numspec sql =
        Numspec.startAsJob(folder, Map.of("NUMSPEC_CACHE", "" + cache), "sql", target)) {
      Numspec.await(() -> hasFile(sql, "ibdata1"), "the first data file");
      List<ProcessHandle> processes = sql.descendants();
      sql.pressCtrlC();
      assertThat(sql.awaitExit().status()).isEqualTo(130);
      assertNothingLeft(sql, processes);
    }
  }

  @Test
  void evenKillingTheJvmLeavesNoServer() throws IOException {
    try (Numspec sql = Numspec.start(folder, Map.of(), "sql", "--target=mysql:5.7")) {
      sql.type("SELECT 6 * 7;\n");
      sql.awaitOutput("42");
      List<ProcessHandle> processes = sql.descendants("--datadir");
      assertThat(processes).hasSize(1);
      sql.kill();
      Numspec.await(
          () -> !isRunning(processes.get(0)) && sql.temporaryFiles().isEmpty(), "the clean-up");
    }
  }

  @Test
  void twoRunsOnAColdCacheFetchOnceAndBothSucceed() throws IOException {
    Map<String, String> cold = Map.of("NUMSPEC_CACHE", folder.resolve("cache").toString());
    String[] args = {"sql", "--target=mysql:5.7", "-e", "SELECT VERSION()"};
    try (Numspec one = Numspec.start(folder, cold, args);
        Numspec other = Numspec.start(folder, cold, args)) {
      List<Numspec.Result> results = List.of(one.finish(), other.finish());
      assertThat(results)
          .allSatisfy(each -> assertThat(each.out()).as(each.err()).contains("5.7.22"));
      assertThat(results).filteredOn(each -> each.err().contains("fetching")).hasSize(1);
    }
    assertThat(folder.resolve("cache/data").toFile().list()).hasSize(1);
  }

  @Test
  void aDamagedDataDirectoryInTheCacheIsMadeAgain() throws IOException {
    Path cache = folder.resolve("cache");
    String[] args = {"sql", "--target=mysqld:mariadbd", "-e", "SELECT 6 * 7"};
    for (boolean initialises : List.of(true, false, true)) {
      try (Numspec sql = Numspec.start(folder, Map.of("NUMSPEC_CACHE", "" + cache), args)) {
        Numspec.Result result = sql.finish();
        assertThat(result.out()).as(result.err()).contains("42");
        assertThat(result.err().contains("initialising")).isEqualTo(initialises);
      }
      if (!initialises) {
        Path pristine = cache.resolve("data").toFile().listFiles()[0].toPath();
        Files.writeString(pristine.resolve("ibdata1"), "damaged");
      }
    }
  }
}
