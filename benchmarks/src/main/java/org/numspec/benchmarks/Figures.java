package org.numspec.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The results, as a Markdown table. */
final class Figures {
  private static final String BEGIN = "<!-- benchmarks/run --update-docs writes from here -->\n";
  private static final String END = "<!-- to here -->";

  private final StringBuilder text = new StringBuilder();

  Figures(String serverVersion) {
    text.append(
        format(
            "Measured on %d cores (%s, %s), Java %s and MySQL %s.\n\n",
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            System.getProperty("java.version"),
            serverVersion));
    text.append("| A | B | A took | B took | A / B | Goal |\n|---|---|--:|--:|--:|---|\n");
  }

  /** The goal for A's time over B's. */
  record Goal(boolean upper, double bound) {
    static Goal atMost(double bound) {
      return new Goal(true, bound);
    }

    static Goal atLeast(double bound) {
      return new Goal(false, bound);
    }

    String judge(double ratio) {
      boolean met = upper ? ratio <= bound : ratio >= bound;
      return format("at %s %.1f: %s", upper ? "most" : "least", bound, met ? "met" : "**not met**");
    }
  }

  void add(String a, double secondsOfA, String b, double secondsOfB, Goal goal) {
    double ratio = secondsOfA / secondsOfB;
    String row =
        format(
            "| %s | %s | %s | %s | %.2f | %s |\n",
            a, b, time(secondsOfA), time(secondsOfB), ratio, goal.judge(ratio));
    System.err.print(row);
    text.append(row);
  }

  private static String time(double seconds) {
    if (seconds < 0.001) {
      return format("%.2f µs", seconds * 1e6);
    }
    return seconds < 0.05 ? format("%.0f ms", seconds * 1e3) : format("%.2f s", seconds);
  }

  static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  void writeInto(Path page) throws IOException {
    String old = Files.readString(page);
    if (!old.contains(BEGIN) || !old.contains(END)) {
      throw new IOException(page + " has lost the comments that mark its table");
    }
    String before = old.substring(0, old.indexOf(BEGIN) + BEGIN.length());
    Files.writeString(page, before + "\n" + text + "\n" + old.substring(old.indexOf(END)));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
