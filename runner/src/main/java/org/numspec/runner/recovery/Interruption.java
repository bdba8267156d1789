package org.numspec.runner.recovery;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.numspec.runner.api.TargetException;

/** Ctrl-C. While an instance is open the JVM waits for it, so that what was found gets written. */
public final class Interruption implements AutoCloseable {
  /** The work may be blocked on a full pipe, and Ctrl-C must still end the process. */
  private static final int PATIENCE_SECONDS = 10;

  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Thread hook =
      new Thread(
          () -> closed.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join(),
          "numspec reports");

  private Interruption() {}

  /** Work that has an exit status. */
  public interface Work<E extends Exception> {
    int exitStatus() throws E;
  }

  /**
   * Runs work that Ctrl-C does not cut short.
   *
   * @throws TargetException if Ctrl-C came first, so that none of it runs
   */
  public static <E extends Exception> int deferredFor(Work<E> work) throws E {
    try (Interruption held = new Interruption()) {
      held.register();
      return work.exitStatus();
    }
  }

  /** Ctrl-C closes the targets too, which must not pass for SQL that broke one. */
  public static void failIfUnderWay() {
    if (!remove(new Thread())) {
      throw interrupted();
    }
  }

  @Override
  public void close() {
    closed.complete(true);
    remove(hook);
  }

  private void register() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw interrupted();
    }
  }

  private static TargetException interrupted() {
    return new TargetException("interrupted");
  }

  private static boolean remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
