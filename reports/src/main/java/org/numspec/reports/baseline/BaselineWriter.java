package org.numspec.reports.baseline;

import java.util.Collection;
import java.util.Map;

/** Writes baseline format 2. */
final class BaselineWriter {
  static final int FORMAT = 2;

  private BaselineWriter() {}

  static String text(Map<String, Coverage> coverage, Collection<Entry> entries) {
    StringBuilder out =
        new StringBuilder(
            """
        # Differences that numspec accepts. Rewrite this file with --update-baseline.
        # "-" is what the reference or the scenario says; "+" is what the target answered.
        """);
    out.append("format ").append(FORMAT).append('\n');
    coverage.forEach(
        (target, covered) -> {
          out.append("\ntarget [").append(target).append("]\n");
          if (!covered.release().isEmpty()) {
            line(out, "  release", covered.release());
          }
          line(out, "  capabilities", String.join(" ", covered.capabilities()));
          covered
              .ran()
              .forEach((selection, count) -> line(out, "  ran " + count + " of", selection));
        });
    for (Entry entry : entries) {
      out.append("\n[").append(entry.key().target()).append("] ").append(entry.key().id());
      out.append(' ').append(entry.verdict().label()).append('\n');
      if (entry.file() != null) {
        out.append("  from ").append(entry.file()).append('\n');
      }
      out.append(pins(entry));
    }
    return out.toString();
  }

  static String pins(Entry entry) {
    StringBuilder out = new StringBuilder();
    for (Pin pin : entry.pins()) {
      line(out, "  " + pin.place() + " " + pin.part().label() + ":", pin.subject());
      pin.expected().forEach(text -> line(out, "    -", text));
      pin.actual().forEach(text -> line(out, "    +", text));
    }
    return out.toString();
  }

  private static void line(StringBuilder out, String start, String text) {
    out.append(start).append(text.isEmpty() ? "" : " ").append(text).append('\n');
  }
}
