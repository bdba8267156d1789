package org.numspec.runner.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Warning;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.Statements;

/** A started target with its name and its reference. Every answer passes through here. */
public final class RunningTarget implements Target {
  /** Setting sql_mode raises these. They are not numeric behaviour, so they are not compared. */
  private static final Set<Integer> MODE_WARNINGS = Set.of(3090, 3135);

  private final String name;
  private final Target target;
  private final String version;
  private final Pairing pairing;

  private RunningTarget(String name, Target target, @Nullable Release release) {
    this.name = name;
    this.target = target;
    this.version = target.version();
    this.pairing = Pairing.of(version, release);
  }

  /** Adopts any target; {@code release}, if given, overrides the pairing by version. */
  public static RunningTarget of(String name, Target target, @Nullable Release release) {
    return new RunningTarget(name, target, release);
  }

  /** The bundled model of a release, named as in {@code reference:8.0}. It needs no closing. */
  public static RunningTarget reference(Release release) {
    return reference("reference:" + release.label(), release);
  }

  static RunningTarget reference(String name, Release release) {
    return new RunningTarget(name, new ReferenceTarget(release), release);
  }

  public String name() {
    return name;
  }

  public Pairing pairing() {
    return pairing;
  }

  /** Whether this is the bundled model. */
  public boolean isReference() {
    return target instanceof ReferenceTarget;
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public Set<String> capabilities() {
    return target.capabilities();
  }

  @Override
  public TargetSession openSession() {
    return new WithoutModeWarnings(target.openSession());
  }

  @Override
  public void close() {
    target.close();
  }

  private record WithoutModeWarnings(TargetSession session) implements TargetSession {
    @Override
    public Answer execute(String sql) {
      Answer answer = session.execute(sql);
      if (answer instanceof Answer.Rows shown
          && shown.columns().size() == 3
          && Statements.showsDiagnostics(sql)) {
        List<List<@Nullable String>> rows = new ArrayList<>(shown.rows());
        rows.removeIf(row -> MODE_WARNINGS.contains(Answers.warningCode(row)));
        return new Answer.Rows(shown.columns(), rows, shown.warnings());
      }
      if (answer.warnings().isEmpty()) {
        return answer;
      }
      List<Warning> kept =
          answer.warnings().stream().filter(each -> !MODE_WARNINGS.contains(each.code())).toList();
      return kept.size() == answer.warnings().size() ? answer : Answers.withWarnings(answer, kept);
    }

    @Override
    public void provideFile(String name, String content) {
      session.provideFile(name, content);
    }

    @Override
    public void close() {
      session.close();
    }
  }
}
