package org.numspec.runner.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Warning;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.Engine;
import org.numspec.runner.engine.support.ScratchSession;
import org.numspec.runner.engine.support.Statements;

/** A started target with its name and its reference. Every answer passes through here. */
public final class RunningTarget implements Target {
  /** Setting sql_mode raises these. They are not numeric behaviour, so they are not compared. */
  private static final Set<Integer> MODE_WARNINGS = Set.of(3090, 3135);

  private final String name;
  private final Target target;
  private final String version;
  private final Pairing pairing;
  private final TargetSettings settings;
  private final Set<String> capabilities;

  private RunningTarget(String name, Target target, TargetSettings settings) {
    this.name = name;
    this.target = target;
    this.version = target.version();
    this.pairing = Pairing.of(version, settings.release());
    this.settings = settings;
    Set<String> all = new HashSet<>(target.capabilities());
    boolean binary = settings.protocol() == Protocol.BINARY;
    all.add(binary ? Capabilities.BINARY_PROTOCOL : Capabilities.TEXT_PROTOCOL);
    all.addAll(List.of(Capabilities.BUILT_IN_DEFAULTS, Capabilities.NO_BINARY_LOG));
    if (target instanceof Engine engine) {
      all.removeAll(engine.ruledOut());
    }
    this.capabilities = Set.copyOf(all);
  }

  /** Adopts any target; {@code release}, if given, overrides the pairing by version. */
  public static RunningTarget of(String name, Target target, @Nullable Release release) {
    return adopt(name, target, settings(release, Protocol.TEXT));
  }

  /**
   * Adopts any target.
   *
   * @throws TargetException if it cannot speak the protocol that is asked for
   */
  public static RunningTarget adopt(String name, Target target, TargetSettings settings) {
    if (settings.protocol() == Protocol.BINARY
        && !target.capabilities().contains(Capabilities.PARAMETERS)) {
      throw new TargetException("prepared statements do not work; leave out --protocol binary");
    }
    return new RunningTarget(name, target, settings);
  }

  /** The bundled model of a release, named as in {@code reference:8.0}. It needs no closing. */
  public static RunningTarget reference(Release release) {
    return reference(release, Protocol.TEXT);
  }

  /** The model to compare with a target that is spoken to in this protocol. */
  public static RunningTarget reference(Release release, Protocol protocol) {
    return reference("reference:" + release.label(), release, protocol);
  }

  static RunningTarget reference(String name, Release release, Protocol protocol) {
    return new RunningTarget(name, new ReferenceTarget(release), settings(release, protocol));
  }

  private static TargetSettings settings(@Nullable Release release, Protocol protocol) {
    return new TargetSettings(
        List.of(), TargetSettings.DEFAULTS.timeout(), release, protocol, null, false, null, null);
  }

  public Protocol protocol() {
    return settings.protocol();
  }

  /** Sentences that a run should show beside this target's results. */
  public List<String> notes() {
    return target instanceof Engine engine ? engine.notes() : List.of();
  }

  /**
   * Brings the target back after a hang-up, a timeout or an exception: it reconnects, and restarts
   * a server that numspec started if that no longer answers. Any thread may call it, while other
   * sessions are open. Those fail too if the server went down, and are otherwise undisturbed.
   *
   * @throws TargetException if it stays down
   */
  public void revive() {
    if (target instanceof Engine engine) {
      engine.revive();
      return;
    }
    try {
      target.openSession().close();
    } catch (RuntimeException e) {
      throw e instanceof TargetException down ? down : new TargetException(e.toString(), e);
    }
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
    return capabilities;
  }

  @Override
  public TargetSession openSession() {
    if (target instanceof Engine engine) {
      return guarded(engine, engine.openSession());
    }
    TargetSession session = new InProtocol(target.openSession(), protocol());
    return Guarding.wrap(session, isReference() ? "test" : null, false);
  }

  /** A session for a scenario that tests this target's defaults. */
  public TargetSession openOnOwnDefaults() {
    return target instanceof Engine engine
        ? guarded(engine, engine.openOnOwnDefaults())
        : openSession();
  }

  private TargetSession guarded(Engine engine, ScratchSession session) {
    boolean refuseOutside = !engine.isThrowaway() && !settings.allowOutside();
    return Guarding.wrap(new InProtocol(session, protocol()), session.schema(), refuseOutside);
  }

  @Override
  public void close() {
    target.close();
  }

  private record InProtocol(TargetSession session, Protocol protocol) implements TargetSession {
    @Override
    public Answer execute(String sql) {
      return protocol == Protocol.BINARY
          ? execute(sql, List.of())
          : withoutModeWarnings(sql, session.execute(sql));
    }

    @Override
    public Answer execute(String sql, List<Parameter> parameters) {
      return withoutModeWarnings(sql, session.execute(sql, parameters));
    }

    private static Answer withoutModeWarnings(String sql, Answer answer) {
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
