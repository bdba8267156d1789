package org.numspec.runner.engine.support;

import org.numspec.runner.api.TargetException;

/** A clean-up that runs once: when it is closed, or when the JVM exits, as on Ctrl-C. */
public final class ExitHook implements AutoCloseable {
  private final Runnable cleanUp;
  private final Thread hook = new Thread(this::runOnce, "numspec clean-up");
  private boolean done;

  public ExitHook(Runnable cleanUp) {
    this.cleanUp = cleanUp;
  }

  /** Arms the hook. Call it before making what has to be cleaned up. */
  public void arm() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw interrupted();
    }
  }

  public static TargetException interrupted() {
    return new TargetException("interrupted");
  }

  /** Synchronized, so that the JVM waits for a clean-up that another thread has begun. */
  private synchronized void runOnce() {
    if (!done) {
      done = true;
      cleanUp.run();
    }
  }

  @Override
  public void close() {
    runOnce();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is already running, and finds nothing left to do.
    }
  }
}
