package org.numspec.runner.fuzz.campaign;

import java.util.Set;
import java.util.function.Supplier;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;

/** A target that can be started anew after a case has broken it. */
public final class RestartableTarget implements Target {
  private final Supplier<? extends Target> starter;
  private volatile Target current;

  public RestartableTarget(Target started, Supplier<? extends Target> starter) {
    this.current = started;
    this.starter = starter;
  }

  /**
   * Restarts the target unless it answers. No session may be open.
   *
   * @throws TargetException if it cannot be started
   */
  void revive() {
    try (TargetSession session = current.openSession()) {
      session.execute("SELECT 1");
    } catch (TargetException e) {
      current.close();
      current = starter.get();
    }
  }

  @Override
  public String version() {
    return current.version();
  }

  @Override
  public Set<String> capabilities() {
    return current.capabilities();
  }

  @Override
  public TargetSession openSession() {
    return current.openSession();
  }

  @Override
  public void close() {
    current.close();
  }
}
