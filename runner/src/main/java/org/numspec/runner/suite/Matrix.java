package org.numspec.runner.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.claims.Ledger;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.recovery.Threads;

/** Runs a suite on several targets side by side, each beside its reference or the oracle. */
public final class Matrix {
  /** More sessions than this mostly wait for each other's DDL. */
  public static final int DEFAULT_JOBS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final Suite suite;
  private final List<Case> cases;
  private final int jobs;
  private final Consumer<String> lines;
  private final Models models;

  private record TargetColumn(TargetInfo target, List<TargetResult> results) {}

  /**
   * Prepares a run.
   *
   * @param jobs how many scenarios each target runs at once
   * @param progress receives lines for standard error, from several threads
   */
  public Matrix(Suite suite, int jobs, Consumer<String> progress) {
    this.suite = suite;
    this.cases = suite.cases();
    this.jobs = jobs;
    this.lines = progress;
    this.models = new Models(cases, jobs, progress);
  }

  /**
   * Starts, runs and closes each target. One that is lost does not stop the others.
   *
   * @param oracle what to compare them with in place of the model. It runs first, and alone.
   */
  public Run run(List<Entrant> entrants, @Nullable Entrant oracle, Set<Aspect> ignored) {
    TargetColumn expected = oracle == null ? null : column(oracle, this::runOracle);
    List<Supplier<TargetColumn>> tasks = new ArrayList<>();
    entrants.forEach(entrant -> tasks.add(() -> columnBeside(entrant, expected)));
    List<TargetColumn> columns = Threads.runAll("target", tasks);
    List<ScenarioResult> rows = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Map<String, TargetResult> row = new HashMap<>();
      for (TargetColumn column : columns) {
        row.put(column.target().name(), column.results().get(i));
      }
      rows.add(new ScenarioResult(cases.get(i).scenario(), row));
    }
    return new Run(
        columns.stream().map(TargetColumn::target).toList(),
        rows,
        suite.ledger().entries().stream().map(Ledger.Entry::claim).toList(),
        suite.selection(),
        ignored);
  }

  private interface Player {
    TargetColumn play(Entrant entrant, RunningTarget target);
  }

  private TargetColumn columnBeside(Entrant entrant, @Nullable TargetColumn oracle) {
    if (oracle == null) {
      return column(entrant, this::runBesideModel);
    }
    if (oracle.target().problem() != null) {
      String problem = "its oracle " + oracle.target().name() + ": " + oracle.target().problem();
      return neverStarted(entrant, problem, "not run: the oracle did not finish");
    }
    return column(entrant, (same, target) -> runBesideOracle(entrant, target, oracle));
  }

  private TargetColumn column(Entrant entrant, Player player) {
    RunningTarget target;
    try {
      target = entrant.start().apply(lines);
    } catch (TargetException e) {
      String prefix = entrant.name() + ": ";
      String message = String.valueOf(e.getMessage());
      progress(entrant.name()).say(message);
      String problem = message.startsWith(prefix) ? message.substring(prefix.length()) : message;
      return neverStarted(entrant, problem, "not run: the target did not start");
    }
    try {
      return player.play(entrant, target);
    } finally {
      close(target);
    }
  }

  /** The answers are all in, and are worth more than a clean end. */
  private void close(RunningTarget target) {
    try {
      target.close();
    } catch (TargetException e) {
      progress(target.name()).say("could not be closed: " + e.getMessage());
    }
  }

  private TargetColumn runOracle(Entrant entrant, RunningTarget oracle) {
    announce(oracle, "the oracle, version " + oracle.version());
    return unpaired(entrant, oracle, play(oracle, oracle.pairing().release(), List.of()));
  }

  private TargetColumn runBesideModel(Entrant entrant, RunningTarget target) {
    Release release = target.pairing().release();
    if (target.isReference()) {
      return unpaired(entrant, target, models.of(release, target.protocol(), target.name()));
    }
    String note = target.pairing().note();
    announce(target, note != null ? note : "version " + target.version());
    List<Execution> expected =
        models.of(release, target.protocol(), "reference:" + release.label()).executions();
    TargetRun.Finished own = play(target, release, expected);
    return new TargetColumn(
        entrant.describe(target, own, null), results(target, own, expected, release, release));
  }

  /** The oracle's release decides which scenarios are in scope. */
  private TargetColumn runBesideOracle(Entrant entrant, RunningTarget target, TargetColumn oracle) {
    announce(target, "version " + target.version());
    Release scope = Release.ofLabel(oracle.target().release()).orElseThrow();
    List<Execution> expected = oracle.results().stream().map(TargetResult::execution).toList();
    TargetRun.Finished own = play(target, scope, expected);
    return new TargetColumn(
        entrant.describe(target, own, oracle.target()),
        results(target, own, expected, scope, null));
  }

  private TargetRun.Finished play(RunningTarget target, Release scope, List<Execution> likely) {
    return new TargetRun(target, cases, likely, progress(target.name())).run(scope, jobs);
  }

  private TargetColumn unpaired(Entrant entrant, RunningTarget target, TargetRun.Finished own) {
    List<TargetResult> results = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      boolean drift = cases.get(i).tags().declaresDrift(target.pairing().release());
      results.add(new TargetResult(own.executions().get(i), null, drift));
    }
    return new TargetColumn(entrant.describe(target, own, null), results);
  }

  private List<TargetResult> results(
      RunningTarget target,
      TargetRun.Finished run,
      List<Execution> expected,
      Release scope,
      @Nullable Release model) {
    List<TargetResult> results = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      Execution own = run.executions().get(i);
      results.add(
          new TargetResult(
              own,
              expected.get(i),
              each.tags().declaresDrift(scope),
              Models.others(each, own, expected.get(i), model, target.protocol())));
    }
    return results;
  }

  private void announce(RunningTarget target, String what) {
    Progress progress = progress(target.name());
    progress.say(what);
    if (!target.capabilities().contains(Capabilities.WARNINGS)) {
      progress.say("reports no warnings, so warnings are NOT checked");
    }
    if (!target.capabilities().contains(Capabilities.SQL_MODE)) {
      progress.say("has no sql_mode, so the scenarios that use it are SKIPPED");
    }
  }

  private TargetColumn neverStarted(Entrant entrant, String problem, String reason) {
    TargetResult untried = new TargetResult(Execution.error(reason, List.of()), null, false);
    return new TargetColumn(
        new TargetInfo(entrant.name(), "", "", false, null, Set.of(), entrant.arguments(), problem),
        Collections.nCopies(cases.size(), untried));
  }

  private Progress progress(String target) {
    return new Progress(target, cases.size(), lines);
  }
}
