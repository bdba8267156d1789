package org.numspec.runner.sql;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Warning;

/** One target's answers, much as the mysql client shows them, with each type under its name. */
final class PlainTable implements AnswerPrinter {
  private static final int HEADER_LINES = 2;

  private final PrintWriter out;
  private final StringBuilder text = new StringBuilder();

  PlainTable(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void print(String sql, Map<String, Answer> answers) {
    Answer answer = answers.values().iterator().next();
    text.setLength(0);
    TerminalText.appendStatement(text, sql);
    if (answer instanceof Answer.Rows rows) {
      appendTable(rows);
    } else if (answer instanceof Answer.Done done) {
      text.append("OK, ").append(done.affected());
      text.append(done.affected() == 1 ? " row affected\n" : " rows affected\n");
    } else if (answer instanceof Answer.Failed failed) {
      text.append("ERROR ").append(failed.code());
      text.append(" (").append(TerminalText.safe(failed.sqlState())).append("): ");
      text.append(TerminalText.safe(failed.message())).append('\n');
    } else if (answer instanceof Answer.Unsupported unsupported) {
      text.append("unsupported: ").append(TerminalText.safe(unsupported.reason())).append('\n');
    }
    for (Warning warning : answer.warnings()) {
      text.append(TerminalText.safe(warning.level())).append(' ').append(warning.code());
      text.append(": ").append(TerminalText.safe(warning.message())).append('\n');
    }
    out.append(text.append('\n'));
  }

  private void appendTable(Answer.Rows result) {
    int columns = result.columns().size();
    List<String[]> lines = new ArrayList<>(List.of(new String[columns], new String[columns]));
    for (int i = 0; i < columns; i++) {
      Column column = result.columns().get(i);
      lines.get(0)[i] = TerminalText.safe(column.name());
      lines.get(1)[i] = TerminalText.safe(type(column));
    }
    for (List<@Nullable String> row : result.rows()) {
      String[] line = new String[columns];
      for (int i = 0; i < columns; i++) {
        line[i] = cell(row.get(i));
      }
      lines.add(line);
    }
    int[] widths = new int[columns];
    for (String[] line : lines) {
      for (int i = 0; i < columns; i++) {
        widths[i] = Math.max(widths[i], TerminalText.width(line[i]));
      }
    }
    appendBlock(lines.subList(0, HEADER_LINES), widths);
    appendBlock(lines.subList(HEADER_LINES, lines.size()), widths);
    if (result.rows().isEmpty()) {
      text.append("no rows\n");
    } else {
      appendBlock(List.of(), widths);
    }
  }

  /** A rule, and the lines under it. */
  private void appendBlock(List<String[]> lines, int[] widths) {
    for (int width : widths) {
      text.append('+').append("-".repeat(width + 2));
    }
    text.append("+\n");
    for (String[] line : lines) {
      for (int i = 0; i < widths.length; i++) {
        TerminalText.appendPadded(text.append("| "), line[i], widths[i] + 1);
      }
      text.append("|\n");
    }
  }

  private static String type(Column column) {
    return column.width() == null ? column.type() : column.type() + " width " + column.width();
  }

  /** Quotes the strings that a table would otherwise disguise. */
  private static String cell(@Nullable String value) {
    if (value == null) {
      return "NULL";
    }
    String safe = TerminalText.safe(value);
    boolean disguised =
        safe.isEmpty()
            || safe.equals("NULL")
            || !safe.equals(safe.strip())
            || safe.charAt(0) == '"';
    return disguised ? '"' + safe.replace("\"", "\\\"") + '"' : safe;
  }
}
