package org.numspec.runner.recovery;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Runs tasks side by side. */
public final class Threads {
  private Threads() {}

  static void runCopies(String name, int copies, Runnable task) {
    Supplier<Runnable> copy =
        () -> {
          task.run();
          return task;
        };
    runAll(name, Collections.nCopies(copies, copy));
  }

  /** Waits for every task, so that each has cleaned up, before raising the first failure. */
  public static <T> List<T> runAll(String name, List<Supplier<T>> tasks) {
    Executor ownThread = task -> new Thread(task, "numspec " + name).start();
    List<CompletableFuture<T>> running =
        tasks.stream().map(task -> CompletableFuture.supplyAsync(task, ownThread)).toList();
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return running.stream().map(CompletableFuture::join).toList();
  }
}
