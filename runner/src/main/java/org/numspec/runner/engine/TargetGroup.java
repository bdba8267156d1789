package org.numspec.runner.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Daemons;

/** Several targets that start side by side. One that cannot start does not stop the others. */
public final class TargetGroup implements AutoCloseable {
  private final Map<TargetSpec, CompletableFuture<RunningTarget>> starts = new LinkedHashMap<>();

  private TargetGroup() {}

  /** Returns at once; the servers start in the background. */
  public static TargetGroup start(
      List<TargetSpec> specs, TargetSettings settings, Consumer<String> progress) {
    TargetGroup group = new TargetGroup();
    for (TargetSpec spec : specs) {
      group.starts.put(
          spec,
          spec.isReference()
              ? CompletableFuture.completedFuture(spec.start(settings, progress))
              : CompletableFuture.supplyAsync(
                  () -> spec.start(settings, progress),
                  task -> Daemons.named("start " + spec.name()).newThread(task).start()));
    }
    return group;
  }

  /**
   * Waits for one of the group's targets.
   *
   * @throws TargetException if it could not start; the message begins with the target's name
   */
  public RunningTarget await(TargetSpec spec) {
    try {
      return Objects.requireNonNull(starts.get(spec), "not in this group").join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Closes every target, waiting for any that is still starting. */
  @Override
  public void close() {
    for (CompletableFuture<RunningTarget> start : starts.values()) {
      RunningTarget started = start.handle((target, failure) -> target).join();
      if (started != null) {
        started.close();
      }
    }
  }
}
