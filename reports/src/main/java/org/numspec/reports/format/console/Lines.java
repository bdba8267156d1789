package org.numspec.reports.format.console;

import org.numspec.reports.text.Text;
import org.numspec.reports.text.TextTable;

/** Lines for a terminal, in which users' text cannot act. */
final class Lines {
  private final StringBuilder out = new StringBuilder();

  void add(String text) {
    out.append(Text.oneLine(text)).append('\n');
  }

  /** Whole lines that are already printable. */
  void addAll(String lines) {
    out.append(lines);
  }

  void add(TextTable table, String indent) {
    table.appendTo(out, indent, "  ");
  }

  void more(String indent, int count, String noun) {
    if (count > 0) {
      add(indent + "... and " + Text.count(count, "more " + noun) + "; --all prints them");
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
