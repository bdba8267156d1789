package org.numspec.runner.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;

/**
 * Runs scenarios or fuzz cases on one target, so that one that breaks it costs itself alone. A
 * crash takes down all that run beside it, so those are run again one at a time.
 */
public final class Supervisor {
  /** The target is given up once it has broken this often, and in most of what it was given. */
  private static final int MANY_BREAKS = 20;

  /** Or this often with nothing working in between, which no one table of examples reaches. */
  private static final int MOST_IN_A_ROW = 100;

  /** What is run: items of type {@code T}, each of which gives an {@code R}. */
  public interface Work<T, R> {
    /** Runs one item in a session of its own, from any thread. */
    R attempt(T item);

    /** How the attempt broke the target, or null if it did not. */
    @Nullable String breakage(R result);

    /** The same breakage, with these words after its reason. */
    R qualified(R result, String words);

    /** Names the item in a line of progress. */
    String name(T item);

    /** Takes an item's final result, from any thread. */
    void settle(T item, R result);
  }

  private record Suspect<T, R>(T item, R result) {}

  private final RunningTarget target;
  private final int jobs;
  private final Consumer<String> progress;
  private long tried;
  private int breaks;
  private int inARow;

  public Supervisor(RunningTarget target, int jobs, Consumer<String> progress) {
    this.target = target;
    this.jobs = jobs;
    this.progress = progress;
  }

  /**
   * Runs and settles each item.
   *
   * @throws TargetException if the target stays down or breaks again and again. The items that were
   *     never tried are left unsettled.
   */
  public <T, R> void run(List<T> items, Work<T, R> work) {
    Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
    while (!waiting.isEmpty()) {
      Queue<Suspect<T, R>> suspects = new ConcurrentLinkedQueue<>();
      Runnable worker = () -> untilBroken(waiting, suspects, work);
      if (jobs == 1 || items.size() == 1) {
        worker.run();
      } else {
        Threads.runCopies(target.name(), Math.min(jobs, items.size()), worker);
      }
      if (suspects.size() == 1) {
        Suspect<T, R> only = suspects.remove();
        convict(only.item(), only.result(), work);
      } else if (!suspects.isEmpty()) {
        tryAlone(List.copyOf(suspects), work);
      }
    }
  }

  private <T, R> void untilBroken(
      Queue<T> waiting, Queue<Suspect<T, R>> suspects, Work<T, R> work) {
    for (T item; suspects.isEmpty() && (item = waiting.poll()) != null; ) {
      R result = work.attempt(item);
      if (work.breakage(result) == null) {
        count(false);
        work.settle(item, result);
      } else {
        suspects.add(new Suspect<>(item, result));
      }
    }
  }

  private <T, R> void tryAlone(List<Suspect<T, R>> suspects, Work<T, R> work) {
    Interruption.failIfUnderWay();
    progress.accept("it broke under " + suspects.size() + " sessions; running each again alone");
    try {
      revive();
    } catch (TargetException down) {
      for (Suspect<T, R> each : suspects) {
        work.settle(each.item(), work.qualified(each.result(), " (others were running too)"));
      }
      throw down;
    }
    List<Suspect<T, R>> cleared = new ArrayList<>();
    try {
      for (Suspect<T, R> each : suspects) {
        R result = work.attempt(each.item());
        if (work.breakage(result) == null) {
          count(false);
          cleared.add(new Suspect<>(each.item(), result));
        } else {
          convict(each.item(), result, work);
        }
      }
      if (cleared.size() == suspects.size()) {
        // The target did break, so the run must not be green.
        Suspect<T, R> first = suspects.get(0);
        cleared.remove(0);
        String words = " (beside other sessions, and not when run alone)";
        convict(first.item(), work.qualified(first.result(), words), work);
      }
    } finally {
      cleared.forEach(each -> work.settle(each.item(), each.result()));
    }
  }

  private <T, R> void convict(T item, R result, Work<T, R> work) {
    Interruption.failIfUnderWay();
    String reason = String.valueOf(work.breakage(result));
    progress.accept(work.name(item) + " broke the target: " + firstLine(reason));
    count(true);
    work.settle(item, result);
    if (inARow >= MOST_IN_A_ROW || breaks >= MANY_BREAKS && breaks * 2L > tried) {
      throw new TargetException(
          "it broke again and again, %s times in %s tries; the last time: %s"
              .formatted(breaks, tried, firstLine(reason)));
    }
    revive();
  }

  private void revive() {
    try {
      target.revive();
      if (inARow > 1) {
        try (TargetSession session = target.openSession()) {
          Fault.answered(session.execute("SELECT 1"));
        }
      }
    } catch (RuntimeException e) {
      throw new TargetException("it broke and stayed down: " + Fault.describe(e), e);
    }
  }

  private synchronized void count(boolean broke) {
    tried++;
    breaks += broke ? 1 : 0;
    inARow = broke ? inARow + 1 : 0;
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }
}
