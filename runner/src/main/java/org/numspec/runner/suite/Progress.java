package org.numspec.runner.suite;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Status;

/** How far one target has got, in plain lines that read as well in a CI log as in a terminal. */
final class Progress {
  private static final long INTERVAL = Duration.ofSeconds(2).toNanos();

  private final String target;
  private final int total;
  private final Consumer<String> lines;
  private final Map<String, Integer> skips = new TreeMap<>();
  private final long start = System.nanoTime();
  private long lastLine = start;
  private int done;
  private int ran;

  Progress(String target, int total, Consumer<String> lines) {
    this.target = target;
    this.total = total;
    this.lines = lines;
  }

  void say(String line) {
    lines.accept(line.startsWith(target + ": ") ? line : target + ": " + line);
  }

  synchronized void count(Execution execution) {
    done++;
    if (execution.status() == Status.SKIPPED) {
      skips.merge(String.valueOf(execution.reason()), 1, Integer::sum);
    } else if (execution.status() != Status.ERROR) {
      ran++;
    }
    if (System.nanoTime() - lastLine > INTERVAL) {
      lastLine = System.nanoTime();
      say(done + "/" + total);
    }
  }

  /** Says how it went, and returns the milliseconds that it took. */
  synchronized long finish() {
    StringJoiner skipped = new StringJoiner("; ", " (skipped ", ")").setEmptyValue("");
    skips.forEach((reason, count) -> skipped.add(count + ": " + reason));
    long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
    say(String.format(Locale.ROOT, "ran %d/%d in %.1f s%s", ran, total, millis / 1e3, skipped));
    return millis;
  }
}
