package org.numspec.runner.steps;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;

/**
 * One script on one session. A failed check is collected and the run goes on, because the verdict
 * compares everything that each statement returned.
 */
final class ScriptRun {
  private final TargetSession session;
  private final List<Observation> observations;
  private final List<FailedAssertion> failures = new ArrayList<>();
  private @Nullable Step step;

  /** The index of the observation that Then-steps judge. */
  private int subject = -1;

  /** The When-step whose answer no check has yet looked at for an error. */
  private @Nullable Step unjudged;

  /** After a statement that the target does not model, its later answers would be guesses. */
  private boolean unsupported;

  private ScriptRun(TargetSession session, List<Observation> observations) {
    this.session = session;
    this.observations = observations;
  }

  static Execution of(List<Step> steps, Target target) {
    List<Observation> observations = new ArrayList<>();
    try (TargetSession session = target.openSession()) {
      return Execution.ran(observations, new ScriptRun(session, observations).perform(steps));
    } catch (TargetException e) {
      return Execution.error(String.valueOf(e.getMessage()), observations);
    } catch (RuntimeException | StackOverflowError e) {
      // An engine in this JVM has no connection to lose: this is how it breaks.
      StackTraceElement[] trace = e.getStackTrace();
      return Execution.error(e + (trace.length == 0 ? "" : " at " + trace[0]), observations);
    }
  }

  private List<FailedAssertion> perform(List<Step> steps) {
    for (Iterator<Step> rest = steps.iterator(); rest.hasNext() && !unsupported; ) {
      step = rest.next();
      step.action().accept(this);
    }
    if (!unsupported) {
      failIfErrorIsUnexpected();
    }
    return failures;
  }

  void setUp(List<String> statements) {
    for (String sql : statements) {
      if (send(sql)) {
        judge(step, observations.size() - 1, OutcomeChecks.succeeds());
      }
    }
  }

  void provideFile(String name, String content) {
    session.provideFile(name, content);
  }

  void execute(List<String> statements) {
    for (String sql : statements) {
      failIfErrorIsUnexpected();
      if (send(sql)) {
        subject = observations.size() - 1;
        unjudged = step;
      }
    }
  }

  void check(Check check) {
    judge(step, subject, check);
    if (check != WarningChecks.none()) {
      unjudged = null;
    }
  }

  void checkQuery(String sql, Check check) {
    if (send(sql)) {
      judge(step, observations.size() - 1, check);
    }
  }

  private void failIfErrorIsUnexpected() {
    if (unjudged != null) {
      judge(unjudged, subject, OutcomeChecks.succeeds());
      unjudged = null;
    }
  }

  /** Whether there is an answer to judge. */
  private boolean send(String sql) {
    if (!unsupported) {
      Answer answer = Objects.requireNonNull(session.execute(sql), "the target answered null");
      observations.add(new Observation(sql, answer));
      unsupported = answer instanceof Answer.Unsupported;
    }
    return !unsupported;
  }

  private void judge(@Nullable Step by, int statement, Check check) {
    Mismatch mismatch = check.judge(observations.get(statement).answer());
    if (mismatch != null) {
      Step failed = Objects.requireNonNull(by);
      failures.add(
          new FailedAssertion(
              failed.text(),
              failed.line(),
              statement,
              mismatch.expected(),
              mismatch.actual(),
              Set.of(mismatch.aspect()),
              mismatch.aboutWarnings()));
    }
  }
}
