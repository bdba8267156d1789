package org.numspec.runner.suite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Status;
import org.numspec.runner.engine.Protocol;
import org.numspec.runner.engine.RunningTarget;

/** What the references answer to the cases of a suite. */
final class Models {
  private record Key(Release release, Protocol protocol) {}

  private final List<Case> cases;
  private final int jobs;
  private final Consumer<String> lines;
  private final Map<Key, TargetRun.Finished> runs = new HashMap<>();

  Models(List<Case> cases, int jobs, Consumer<String> lines) {
    this.cases = cases;
    this.jobs = jobs;
    this.lines = lines;
  }

  /** Each reference runs once, however many targets pair with it. */
  synchronized TargetRun.Finished of(Release release, Protocol protocol, String name) {
    return runs.computeIfAbsent(
        new Key(release, protocol),
        key -> {
          Progress progress = new Progress(name, cases.size(), lines);
          RunningTarget model = RunningTarget.reference(release, protocol);
          return new TargetRun(model, cases, List.of(), progress).run(release, jobs);
        });
  }

  /**
   * The runs of the references that could explain a target's answers, by release. Scope is set
   * aside: a build between two releases may answer a scenario for one of them as the other would.
   *
   * @param paired the release that gave {@code expected}, or null if an oracle did
   */
  static Map<String, Execution> others(
      Case each, Execution own, Execution expected, @Nullable Release paired, Protocol protocol) {
    boolean agrees = own.observations().equals(expected.observations());
    if (!answered(own)
        || !answered(expected)
        || agrees && (paired != null || own.failures().isEmpty())) {
      return Map.of();
    }
    Map<String, Execution> others = new HashMap<>();
    for (Release release : Release.values()) {
      if (release != paired) {
        Execution other =
            each.script().runOn(RunningTarget.reference(release, protocol)::openSession);
        if (other.status() != Status.ERROR
            && !other.observations().equals(expected.observations())) {
          others.put(release.label(), other.equals(own) ? own : other);
        }
      }
    }
    return others;
  }

  private static boolean answered(Execution execution) {
    return (execution.status() == Status.PASSED || execution.status() == Status.FAILED)
        && execution.unsupported() == null;
  }
}
