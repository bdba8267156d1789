package org.numspec.runner.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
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

/** Runs a suite on several targets side by side, each server beside the reference it pairs with. */
public final class Matrix {
  /** More sessions than this mostly wait for each other's DDL. */
  public static final int DEFAULT_JOBS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final Suite suite;
  private final List<Case> cases;
  private final int jobs;
  private final Consumer<String> lines;
  private final Map<Release, List<Execution>> references = new EnumMap<>(Release.class);

  private record TargetColumn(TargetInfo target, List<TargetResult> results) {}

  /**
   * @param jobs how many scenarios each target runs at once
   * @param progress receives lines for standard error, from several threads
   */
  public Matrix(Suite suite, int jobs, Consumer<String> progress) {
    this.suite = suite;
    this.cases = suite.cases();
    this.jobs = jobs;
    this.lines = progress;
  }

  /** Starts, runs and closes each target. One that breaks does not stop the others. */
  public Run run(List<Entrant> entrants, Set<Aspect> ignored) {
    List<Supplier<TargetColumn>> tasks = new ArrayList<>();
    entrants.forEach(entrant -> tasks.add(() -> column(entrant)));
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

  private TargetColumn column(Entrant entrant) {
    RunningTarget started;
    try {
      started = entrant.start().apply(lines);
    } catch (TargetException e) {
      return neverStarted(entrant, String.valueOf(e.getMessage()));
    }
    try (RunningTarget target = started) {
      Release release = target.pairing().release();
      if (target.isReference()) {
        List<Execution> own = reference(release, target.name());
        return new TargetColumn(describe(entrant, target, null), results(release, own, List.of()));
      }
      announce(target);
      List<Execution> reference = reference(release, "reference:" + release.label());
      TargetRun run = new TargetRun(target, cases, progress(target.name()));
      List<Execution> own = run.run(jobs, reference);
      return new TargetColumn(
          describe(entrant, target, run.problem()), results(release, own, reference));
    }
  }

  /** Each reference runs once, however many targets pair with it. */
  private synchronized List<Execution> reference(Release release, String name) {
    return references.computeIfAbsent(
        release,
        key ->
            new TargetRun(RunningTarget.reference(key), cases, progress(name))
                .run(jobs, List.of()));
  }

  private void announce(RunningTarget target) {
    Progress progress = progress(target.name());
    String note = target.pairing().note();
    progress.say(note != null ? note : "version " + target.version());
    if (!target.capabilities().contains(Capabilities.WARNINGS)) {
      progress.say("reports no warnings, so warnings are NOT checked");
    }
    if (!target.capabilities().contains(Capabilities.SQL_MODE)) {
      progress.say("has no sql_mode, so the scenarios that use it are SKIPPED");
    }
  }

  private List<TargetResult> results(
      Release release, List<Execution> own, List<Execution> reference) {
    List<TargetResult> results = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      boolean drift = cases.get(i).tags().declaresDrift(release);
      results.add(
          new TargetResult(own.get(i), reference.isEmpty() ? null : reference.get(i), drift));
    }
    return results;
  }

  private TargetColumn neverStarted(Entrant entrant, String message) {
    progress(entrant.name()).say(message);
    String prefix = entrant.name() + ": ";
    String problem = message.startsWith(prefix) ? message.substring(prefix.length()) : message;
    Execution error = Execution.error("not run: the target did not start", List.of());
    return new TargetColumn(
        new TargetInfo(entrant.name(), "", "", false, null, Set.of(), entrant.arguments(), problem),
        Collections.nCopies(cases.size(), new TargetResult(error, null, false)));
  }

  private static TargetInfo describe(
      Entrant entrant, RunningTarget target, @Nullable String problem) {
    return new TargetInfo(
        entrant.name(),
        target.version(),
        target.pairing().release().label(),
        target.isReference(),
        target.pairing().note(),
        target.capabilities(),
        entrant.arguments(),
        problem);
  }

  private Progress progress(String target) {
    return new Progress(target, cases.size(), lines);
  }
}
