package org.numspec.runner.junit;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.publish.Publisher;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Verdict;
import org.opentest4j.TestAbortedException;

/** Presents a finished run as dynamic tests. */
record VerdictTests(Run run, Baseline baseline, int exitStatus, String console) {

  Stream<DynamicNode> stream() {
    Stream<DynamicNode> targets =
        run.targets().stream().map(target -> dynamicContainer(target.name(), tests(target)));
    // Some things belong to no scenario: a baseline entry whose scenario is gone, an empty run.
    return Stream.concat(targets, Stream.of(dynamicTest("the run is green", this::checkRun)));
  }

  private Stream<DynamicNode> tests(TargetInfo target) {
    if (!target.started()) {
      return Stream.of(dynamicTest("starts", () -> fail(target.name() + ": " + target.problem())));
    }
    return run.scenarios().stream()
        .map(each -> dynamicTest(each.scenario().id(), () -> check(each, target)));
  }

  private void check(ScenarioResult each, TargetInfo target) {
    Judgement judgement = Judgement.of(run, each, target);
    if (!baseline.standing(judgement).green()) {
      fail(Publisher.describe(judgement, baseline));
    }
    if (judgement.verdict() == Verdict.SKIPPED) {
      throw withoutTrace(new TestAbortedException(judgement.reason()));
    }
  }

  private void checkRun() {
    if (exitStatus != 0) {
      fail(console);
    }
  }

  private static void fail(String message) {
    throw withoutTrace(new AssertionError(message));
  }

  /** The place that matters is in a feature file, and thousands of traces would drown it. */
  private static <T extends Throwable> T withoutTrace(T throwable) {
    throwable.setStackTrace(new StackTraceElement[0]);
    return throwable;
  }
}
