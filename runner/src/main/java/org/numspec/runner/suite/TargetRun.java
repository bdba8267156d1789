package org.numspec.runner.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Execution;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.recovery.Supervisor;

/** All the cases on one started target. */
final class TargetRun implements Supervisor.Work<Integer, Execution> {
  private final RunningTarget target;
  private final List<Case> cases;
  private final List<Execution> likely;
  private final Progress progress;
  private final Execution[] executions;

  /**
   * What came of it.
   *
   * @param executions one for each case, in order
   * @param problem why the target was given up, if it was
   */
  record Finished(List<Execution> executions, @Nullable String problem, long millis) {}

  /**
   * Prepares a run.
   *
   * @param likely executions to share where they are equal, as most are; or an empty list
   */
  TargetRun(RunningTarget target, List<Case> cases, List<Execution> likely, Progress progress) {
    this.target = target;
    this.cases = cases;
    this.likely = likely;
    this.progress = progress;
    this.executions = new Execution[cases.size()];
  }

  /** Runs the cases that are about this release. */
  Finished run(Release scope, int jobs) {
    List<Integer> runnable = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      String skip = cases.get(i).tags().reasonToSkip(scope, target.capabilities());
      if (skip == null) {
        runnable.add(i);
      } else {
        settle(i, Execution.skipped(skip));
      }
    }
    String problem = null;
    try {
      new Supervisor(target, jobs, progress::say).run(runnable, this);
    } catch (TargetException e) {
      problem = String.valueOf(e.getMessage());
      progress.say(problem);
      Execution untried = Execution.error("not run: the target had broken", List.of());
      Arrays.setAll(executions, i -> Objects.requireNonNullElse(executions[i], untried));
    }
    return new Finished(Arrays.asList(executions), problem, progress.finish());
  }

  @Override
  public Execution attempt(Integer index) {
    Case each = cases.get(index);
    return each.script()
        .runOn(each.tags().testsDefaults() ? target::openOnOwnDefaults : target::openSession);
  }

  /** The reference's sessions share nothing, so a fault in one leaves the others sound. */
  @Override
  public @Nullable String breakage(Execution execution) {
    return execution.breakage() == null || target.isReference() ? null : execution.reason();
  }

  @Override
  public Execution qualified(Execution broke, String words) {
    String sql = Objects.requireNonNull(broke.breakage()).sql();
    return Execution.broke(broke.reason() + words, sql, broke.observations());
  }

  @Override
  public String name(Integer index) {
    return cases.get(index).scenario().location();
  }

  @Override
  public void settle(Integer index, Execution execution) {
    boolean same = !likely.isEmpty() && likely.get(index).equals(execution);
    executions[index] = same ? likely.get(index) : execution;
    progress.count(execution);
  }
}
