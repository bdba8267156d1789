package org.numspec.runner.suite;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Status;
import org.numspec.runner.engine.RunningTarget;

/** All the cases on one started target. */
final class TargetRun {
  private final RunningTarget target;
  private final List<Case> cases;
  private final Progress progress;
  private final Execution[] executions;
  private final AtomicInteger next = new AtomicInteger();
  private volatile @Nullable String problem;

  TargetRun(RunningTarget target, List<Case> cases, Progress progress) {
    this.target = target;
    this.cases = cases;
    this.progress = progress;
    this.executions = new Execution[cases.size()];
  }

  /**
   * An execution for each case, in order.
   *
   * @param likely executions to share where they are equal, as most are; or an empty list
   */
  List<Execution> run(int jobs, List<Execution> likely) {
    Threads.runCopies(target.name(), Math.min(jobs, cases.size()), () -> work(likely));
    progress.finish();
    return Arrays.asList(executions);
  }

  /** Why the target broke, if it did. */
  @Nullable String problem() {
    return problem;
  }

  private void work(List<Execution> likely) {
    for (int i = next.getAndIncrement(); i < cases.size(); i = next.getAndIncrement()) {
      Execution execution = execute(cases.get(i));
      boolean same = !likely.isEmpty() && likely.get(i).equals(execution);
      executions[i] = same ? likely.get(i) : execution;
      progress.count(execution);
    }
  }

  private Execution execute(Case each) {
    String skip = each.tags().reasonToSkip(target.pairing().release(), target.capabilities());
    if (skip != null) {
      return Execution.skipped(skip);
    }
    if (problem != null) {
      return Execution.error("not run: the target had broken", List.of());
    }
    Execution execution = each.script().runOn(target);
    // The reference's sessions share nothing, so a fault in one leaves the others sound.
    if (execution.status() == Status.ERROR && !target.isReference()) {
      broke(execution.reason() + " (in " + each.scenario().location() + ")");
    }
    return execution;
  }

  private synchronized void broke(String why) {
    if (problem == null) {
      problem = why;
      progress.say(why);
    }
  }
}
