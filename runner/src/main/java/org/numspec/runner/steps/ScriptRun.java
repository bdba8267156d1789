package org.numspec.runner.steps;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Binding;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.RightAnswer;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.recovery.Fault;

/**
 * One script on one session. A failed check is collected and the run goes on, because the verdict
 * compares everything that each statement returned.
 */
final class ScriptRun {
  private final TargetSession session;
  private final List<Observation> observations = new ArrayList<>();
  private final List<FailedAssertion> failures = new ArrayList<>();
  private final List<RightAnswer> rightAnswers = new ArrayList<>();
  private @Nullable Step step;

  /** The index of the observation that Then-steps judge. */
  private int subject = -1;

  /** The index of the observation that a step last looked at, which may be that of a table. */
  private int lastSeen = -1;

  /** The When-step whose answer no check has yet looked at for an error. */
  private @Nullable Step unjudged;

  /** After a statement that the target does not model, its later answers would be guesses. */
  private boolean unsupported;

  /** The statement that has been sent and not yet answered, or empty. */
  private String inFlight = "";

  private ScriptRun(TargetSession session) {
    this.session = session;
  }

  static Execution of(List<Step> steps, Supplier<TargetSession> opener) {
    ScriptRun run = null;
    try (TargetSession session = Fault.opened(opener)) {
      run = new ScriptRun(session);
      return run.perform(steps);
    } catch (BadInputException refusedBeforeItWasSent) {
      throw refusedBeforeItWasSent;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError thrown) {
      String reason = Fault.describe(thrown);
      return run == null
          ? Execution.broke(reason, "", List.of())
          : Execution.broke(reason, run.inFlight, run.observations);
    }
  }

  private Execution perform(List<Step> steps) {
    for (Iterator<Step> rest = steps.iterator(); rest.hasNext() && !unsupported; ) {
      step = rest.next();
      step.action().accept(this);
    }
    failIfErrorIsUnexpected();
    return Execution.ran(observations, failures, rightAnswers);
  }

  void setUp(List<String> statements) {
    for (String sql : statements) {
      if (send(sql, null, true)) {
        judge(step, observations.size() - 1, OutcomeChecks.succeeds());
      }
    }
  }

  void provideFile(String name, String content) {
    session.provideFile(name, content);
  }

  void execute(List<String> statements) {
    statements.forEach(sql -> executeOne(sql, null));
  }

  void execute(String sql, List<Parameter> parameters) {
    executeOne(sql, parameters);
  }

  void check(Check check) {
    lastSeen = subject;
    judge(step, subject, check);
    if (check != WarningChecks.none()) {
      unjudged = null;
    }
  }

  void checkQuery(String sql, Check check) {
    if (send(sql, null, false)) {
      lastSeen = observations.size() - 1;
      judge(step, lastSeen, check);
    }
  }

  /** Notes whether the answer that was last looked at is the right one. It never fails. */
  void rightAnswer(String text, Check check) {
    boolean given = check.judge(observations.get(lastSeen).answer()) == null;
    rightAnswers.add(new RightAnswer(lastSeen, text, given));
  }

  private void executeOne(String sql, @Nullable List<Parameter> parameters) {
    failIfErrorIsUnexpected();
    if (send(sql, parameters, false)) {
      subject = observations.size() - 1;
      lastSeen = subject;
      unjudged = step;
    }
  }

  private void failIfErrorIsUnexpected() {
    if (unjudged != null) {
      judge(unjudged, subject, OutcomeChecks.succeeds());
      unjudged = null;
    }
  }

  /** Whether there is an answer to judge. */
  private boolean send(String sql, @Nullable List<Parameter> parameters, boolean setup) {
    if (!unsupported) {
      inFlight = sql;
      Answer answer =
          Fault.answered(
              parameters == null ? session.execute(sql) : session.execute(sql, parameters));
      inFlight = "";
      observations.add(new Observation(sql, answer, bindings(parameters), setup));
      unsupported = answer instanceof Answer.Unsupported;
    }
    return !unsupported;
  }

  private static List<Binding> bindings(@Nullable List<Parameter> parameters) {
    return parameters == null
        ? List.of()
        : parameters.stream().map(each -> new Binding(each.type().label(), each.text())).toList();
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
