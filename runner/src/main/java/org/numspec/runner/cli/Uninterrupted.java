package org.numspec.runner.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Runs work wholly or not at all under Ctrl-C. An interrupted run must not replace the last reports
 * with a wall of errors, nor stop halfway through writing them.
 */
final class Uninterrupted {
  private static final int INTERRUPTED = 130;

  /** The work may be blocked on a full pipe, and Ctrl-C must still end the process. */
  private static final int PATIENCE_SECONDS = 10;

  interface Work {
    int exitStatus() throws IOException;
  }

  private Uninterrupted() {}

  static int run(Work work) throws IOException {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Runnable wait = () -> done.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(wait, "numspec reports"));
    } catch (IllegalStateException alreadyExiting) {
      return INTERRUPTED;
    }
    try {
      return work.exitStatus();
    } finally {
      done.complete(true);
    }
  }
}
