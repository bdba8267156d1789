package org.numspec.runner.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.reference.Release;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Run;
import org.numspec.reports.verdict.Judgement;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.suite.Entrant;
import org.numspec.runner.suite.Filter;
import org.numspec.runner.suite.Matrix;
import org.numspec.runner.suite.Shard;
import org.numspec.runner.suite.Suite;

/** Scenario N sends {@code SELECT N + 0}, to engines that go wrong on purpose. */
class BreakingTargetTest {
  private static final int SCENARIOS = 50;

  @TempDir Path folder;
  private Duration timeout = TargetSettings.DEFAULTS.timeout();

  private interface Mishap {
    /** The answer to give, where {@code number} is the scenario's, or 0 for other SQL. */
    Answer instead(int number, Answer right) throws InterruptedException;
  }

  private record Engine(Mishap mishap) implements Target {
    @Override
    public String version() {
      return "8.0";
    }

    @Override
    public TargetSession openSession() {
      TargetSession model = RunningTarget.reference(Release.MYSQL_8_0).openSession();
      return sql -> {
        try {
          int number = sql.endsWith("+ 0") ? Integer.parseInt(sql.split(" ")[1]) : 0;
          return mishap.instead(number, model.execute(sql));
        } catch (InterruptedException e) {
          throw new IllegalStateException(e);
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hang-up, it hung up",
    "exception, IllegalStateException: out of pages",
    "error, OutOfMemoryError: no arena",
    "null, the target answered null",
    "hang, timed out"
  })
  void aBreakageCostsItsScenarioAlone(String how, String reason) throws IOException {
    timeout = how.equals("hang") ? Duration.ofSeconds(2) : timeout;
    Run run = run(1, (number, right) -> number == 7 ? mishap(how) : right);

    assertThat(names(run, each -> !each.expected())).containsExactly("7");
    Judgement broke = judged(run).get(6);
    assertThat(broke.broke()).isTrue();
    assertThat(broke.reason()).contains(reason);
    assertThat(broke.sql(0)).isEqualTo("SELECT 7 + 0");
    assertThat(RunAnalysis.of(run, null).exitStatus()).isEqualTo(1);
  }

  @Test
  void ofTheScenariosThatACrashTakesDownOnlyTheGuiltyOneIsBlamed() throws IOException {
    CountDownLatch inFlight = new CountDownLatch(3);
    Run run =
        run(
            3,
            (number, right) -> number == 3 | diesWithOthers(inFlight) ? mishap("hang-up") : right);
    assertThat(names(run, each -> !each.expected())).containsExactly("3");
  }

  @Test
  void aCrashThatNoScenarioRepeatsAloneIsStillRed() throws IOException {
    CountDownLatch inFlight = new CountDownLatch(3);
    Run run = run(3, (number, right) -> diesWithOthers(inFlight) ? mishap("hang-up") : right);
    assertThat(judged(run))
        .filteredOn(each -> !each.expected())
        .singleElement()
        .matches(each -> each.broke() && each.reason().contains("not when run alone"));
  }

  @Test
  void aTargetThatStaysDownEndsItsRun() throws IOException {
    AtomicBoolean down = new AtomicBoolean();
    Run run =
        run(
            1,
            (number, right) -> {
              down.compareAndSet(false, number == 7);
              return down.get() ? mishap("hang-up") : right;
            });
    assertThat(run.targets().get(0).problem()).contains("stayed down");
    assertThat(names(run, Judgement::expected)).hasSize(6);
    assertThat(names(run, Judgement::lost)).contains("50");
    assertThat(RunAnalysis.of(run, null).exitStatus()).isEqualTo(3);
  }

  @Test
  void aTargetThatBreaksAgainAndAgainIsGivenUp() throws IOException {
    AtomicInteger breaks = new AtomicInteger();
    Run run = run(1, (number, right) -> number > 0 && breaks.incrementAndGet() > 0 ? null : right);
    assertThat(run.targets().get(0).problem()).contains("again and again");
    assertThat(breaks).hasValueLessThan(SCENARIOS);
  }

  @Test
  void aTableOfCrashesAmongWorkingScenariosIsNoReasonToGiveUp() throws IOException {
    Run run = run(1, (number, right) -> number > 25 && number < 50 ? null : right);
    assertThat(run.targets().get(0).problem()).isNull();
    assertThat(names(run, Judgement::broke)).hasSize(24);
  }

  /** The first statements wait for each other, and then all fail. */
  private static boolean diesWithOthers(CountDownLatch inFlight) throws InterruptedException {
    if (inFlight.getCount() == 0) {
      return false;
    }
    inFlight.countDown();
    return inFlight.await(1, TimeUnit.MINUTES);
  }

  private static Answer mishap(String how) throws InterruptedException {
    switch (how) {
      case "hang-up" -> throw new TargetException("it hung up");
      case "exception" -> throw new IllegalStateException("out of pages");
      case "error" -> throw new OutOfMemoryError("no arena");
      case "hang" -> new CountDownLatch(1).await();
      default -> {}
    }
    return null;
  }

  private Run run(int jobs, Mishap mishap) throws IOException {
    Files.writeString(
        folder.resolve("a.feature"),
        IntStream.rangeClosed(1, SCENARIOS)
            .mapToObj(n -> "Scenario: " + n + "\nWhen I execute \"SELECT " + n + " + 0\"\n")
            .collect(Collectors.joining("", "Feature: f\n", "")));
    Entrant entrant =
        Entrant.of("mine", new Engine(mishap), new TargetSettings(List.of(), timeout, null));
    Suite suite = Suite.load(List.of(folder), Filter.ALL, Shard.WHOLE);
    return new Matrix(suite, jobs, line -> {}).run(List.of(entrant), null, Set.of());
  }

  private static List<Judgement> judged(Run run) {
    return run.scenarios().stream()
        .map(row -> Judgement.of(run, row, run.targets().get(0)))
        .toList();
  }

  private static List<String> names(Run run, Predicate<Judgement> chosen) {
    return judged(run).stream().filter(chosen).map(each -> each.scenario().name()).toList();
  }
}
