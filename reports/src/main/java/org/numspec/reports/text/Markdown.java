package org.numspec.reports.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Builds GitHub-flavoured Markdown in which users' text stays text. */
public final class Markdown {
  private static final Pattern BACKTICKS = Pattern.compile("`+");
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]|~$#]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=//)|(?<=www)\\.|(?<=\\w)@|^[-+=]|(?<=^\\d{1,9})[.)](?= )");

  private final StringBuilder out = new StringBuilder();

  /** Text for a paragraph, a heading or a table cell. */
  public static String text(String text) {
    String line =
        Text.brief(text, 600)
            .strip()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    return MARKUP.matcher(line).replaceAll("\\\\$0");
  }

  private static String fence(String content) {
    int longest =
        BACKTICKS.matcher(content).results().mapToInt(run -> run.group().length()).max().orElse(0);
    return "`".repeat(Math.max(3, longest + 1));
  }

  /** Adds Markdown that is already escaped, as a block of its own. */
  public Markdown block(String markdown) {
    out.append(out.isEmpty() ? "" : "\n").append(markdown).append('\n');
    return this;
  }

  public Markdown codeBlock(String language, String content) {
    String fence = fence(content);
    return block(fence + language + "\n" + Text.printable(content) + "\n" + fence);
  }

  /** Adds a table of escaped cells; the first row is its heading. */
  public Markdown table(List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
    lines.add(1, "|" + "---|".repeat(rows.get(0).size()));
    return block(String.join("\n", lines));
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
