package org.numspec.runner.record;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.runner.input.BadInputException;

/** Spells any text so that Gherkin and the steps read the same text back. */
final class GherkinText {
  private static final String STEP_INDENT = "      ";

  private GherkinText() {}

  /** Whether the text can stand between the quotes of a step. */
  static boolean fitsInStep(String text) {
    return text.codePoints().allMatch(AnswerText::prints);
  }

  /** A step reads {@code \"} as a quote and leaves every other backslash alone. */
  static String quoted(String text) {
    return '"' + text.replace("\\\"", "\\\\\"") + '"';
  }

  /** A title or comment, on one line. */
  static String line(String text) {
    return fitsInStep(text) ? text : AnswerText.escape(text);
  }

  /** Gherkin has two delimiters, and inside each it turns that delimiter's escape into itself. */
  static String docString(String text) {
    for (String mark : List.of("\"", "`")) {
      String delimiter = mark.repeat(3);
      String escape = ("\\" + mark).repeat(3);
      String escaped = text.replace(delimiter, escape);
      if (escaped.replace(escape, delimiter).equals(text)) {
        StringBuilder block = new StringBuilder(STEP_INDENT + delimiter + "\n");
        for (String line : escaped.split("\n", -1)) {
          block.append(line.isEmpty() ? "" : STEP_INDENT + line).append('\n');
        }
        return block + STEP_INDENT + delimiter + "\n";
      }
    }
    throw new BadInputException(
        "a doc string cannot hold both \\\"\\\"\\\" and \\`\\`\\`; split the statement");
  }

  /** A data table with its columns lined up; {@code null} is SQL NULL. */
  static String table(List<? extends List<? extends @Nullable String>> rows) {
    List<List<String>> cells =
        rows.stream().map(row -> row.stream().map(GherkinText::cell).toList()).toList();
    int[] widths = new int[cells.get(0).size()];
    for (List<String> row : cells) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : cells) {
      table.append(STEP_INDENT).append('|');
      for (int i = 0; i < widths.length; i++) {
        String cell = row.get(i);
        table.append(' ').append(cell).append(" ".repeat(widths[i] - cell.length())).append(" |");
      }
      table.append('\n');
    }
    return table.toString();
  }

  private static String cell(@Nullable String text) {
    if (text == null) {
      return "NULL";
    }
    boolean plain =
        !text.isEmpty()
            && !text.equals("NULL")
            && !text.startsWith("\"")
            && !Character.isSpaceChar(text.charAt(0))
            && !Character.isSpaceChar(text.charAt(text.length() - 1))
            && fitsInStep(text);
    String literal = plain ? text : '"' + AnswerText.escape(text).replace("\"", "\\\"") + '"';
    return literal.replace("\\", "\\\\").replace("|", "\\|");
  }
}
