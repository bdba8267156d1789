package org.numspec.runner.engine.support;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;

/**
 * The life of a target that numspec reaches over a connection, be it a server or an engine behind a
 * driver: it starts, is probed, may be given up, and tidies up once, at the latest when the JVM
 * exits.
 */
public abstract class Engine implements Target {
  private final Duration timeout;

  // The hook only keeps the method; nothing calls it before it is armed.
  @SuppressWarnings("this-escape")
  private final ExitHook exit = new ExitHook(this::end);

  private final AtomicReference<@Nullable String> broken = new AtomicReference<>();
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private String version = "";
  private Set<String> capabilities = Set.of();

  protected Engine(Duration timeout) {
    this.timeout = timeout;
  }

  /** Connects, and settles how sessions get an empty schema. Returns the engine's version. */
  protected abstract String begin();

  /** The capabilities to try. */
  protected abstract List<Probe> probes();

  protected abstract ScratchSession openSession(Duration statementTimeout);

  /** A session that keeps the engine's own sql_mode and div_precision_increment. */
  protected ScratchSession openOnOwnDefaults(Duration statementTimeout) {
    return openSession(statementTimeout);
  }

  /** Of the capabilities that none need declare, those that its configuration rules out. */
  public Set<String> ruledOut() {
    return Set.of();
  }

  /** Removes what was made. It is called once, from any thread, even if {@link #begin} failed. */
  protected abstract void tidyUp();

  /** Whether numspec started it, so that it holds nobody's data. */
  public abstract boolean isThrowaway();

  /**
   * Makes it answer again after a failure. Other sessions may be open.
   *
   * @throws TargetException if it stays down
   */
  public abstract void revive();

  protected final void start() {
    try {
      exit.arm();
      version = begin();
      Set<String> found = new HashSet<>();
      for (Probe probe : probes()) {
        if (holds("the capability " + probe.capability(), probe.test())) {
          found.add(probe.capability());
        }
      }
      capabilities = Set.copyOf(found);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Tries something in a session of its own. An engine that breaks on it does not have it. */
  protected final boolean holds(String what, Predicate<TargetSession> test) {
    TargetSession session = openSession(housekeeping());
    try (session) {
      return test.test(session);
    } catch (TargetException e) {
      brokeOn(what, e);
      return false;
    }
  }

  protected final void brokeOn(String what, TargetException failure) {
    try {
      revive();
    } catch (TargetException down) {
      throw new TargetException("trying " + what + " took it down: " + down.getMessage(), failure);
    }
    note(what + " counts as absent, because trying it failed: " + failure.getMessage());
  }

  protected final void note(String sentence) {
    notes.add(sentence);
  }

  /** What a run should tell the user about this engine. */
  public final List<String> notes() {
    return List.copyOf(notes);
  }

  protected final Duration housekeeping() {
    return Timeouts.housekeeping(timeout);
  }

  /** Ends the engine for good, so that the rest of a run fails at once; returns what to throw. */
  protected final TargetException giveUp(@Nullable String reason) {
    broken.compareAndSet(null, String.valueOf(reason));
    close();
    return new TargetException(String.valueOf(broken.get()));
  }

  protected final void failIfBroken() {
    String reason = broken.get();
    if (reason != null) {
      throw new TargetException(reason);
    }
  }

  @Override
  public final String version() {
    return version;
  }

  @Override
  public final Set<String> capabilities() {
    return capabilities;
  }

  @Override
  public final ScratchSession openSession() {
    return openSession(timeout);
  }

  public final ScratchSession openOnOwnDefaults() {
    return openOnOwnDefaults(timeout);
  }

  @Override
  public final void close() {
    exit.close();
  }

  private void end() {
    broken.compareAndSet(null, "interrupted");
    tidyUp();
  }
}
