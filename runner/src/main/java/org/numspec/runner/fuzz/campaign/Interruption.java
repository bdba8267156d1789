package org.numspec.runner.fuzz.campaign;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.numspec.runner.api.TargetException;

/** On Ctrl-C, holds the JVM until it is closed, so that the findings so far get written. */
public final class Interruption {
  private static final int PATIENCE_SECONDS = 10;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook = new Thread(this::awaitFinish);

  public Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Ctrl-C closes the target too, which must not pass for a case that broke it. */
  static void failIfUnderWay() {
    if (!remove(new Thread())) {
      throw new TargetException("interrupted");
    }
  }

  public void close() {
    finished.countDown();
    remove(hook);
  }

  private static boolean remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private void awaitFinish() {
    try {
      finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
