package org.numspec.runner.sql;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.model.Answer;
import org.numspec.reports.text.TextTable;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Part;

/** Several targets' answers: a column for each target, and a mark on each part that differs. */
final class SideBySide implements AnswerPrinter {
  private static final int LABEL_WIDTH = "! warning text".length();
  private static final int NARROWEST_COLUMN = 20;
  private static final String GAP = " | ";

  private final PrintWriter out;
  private final int width;

  SideBySide(PrintWriter out, int width) {
    this.out = out;
    this.width = width;
  }

  static int terminalWidth() {
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    return columns.matches("\\d{1,5}") ? Integer.parseInt(columns) : 120;
  }

  @Override
  public void print(String sql, Map<String, Answer> answers) {
    int room = Math.max(NARROWEST_COLUMN, (width - LABEL_WIDTH) / answers.size() - GAP.length());
    TextTable table = TextTable.whole(room);
    table.add(row(" ".repeat(LABEL_WIDTH), List.copyOf(answers.keySet())));
    Set<Part> differing = StatementCounts.differingParts(sql, answers);
    LongResults results = new LongResults(answers.values(), differing.contains(Part.RESULT));
    List<Map<Part, String>> texts =
        answers.values().stream().map(answer -> parts(answer, results)).toList();
    boolean unknown = answers.values().stream().anyMatch(Answer.Unsupported.class::isInstance);
    for (Part part : Part.values()) {
      // Column names mostly repeat the statement, so they are shown only where they matter.
      boolean shown =
          differing.contains(part)
              || (part != Part.NAMES && texts.stream().anyMatch(each -> each.containsKey(part)));
      if (shown) {
        String mark =
            differing.contains(part) ? "! " : unknown && part == Part.RESULT ? "? " : "  ";
        List<String> cells =
            texts.stream().map(each -> each.getOrDefault(part, AnswerText.NONE)).toList();
        table.add(row(mark + part.label(), cells));
      }
    }
    StringBuilder text = new StringBuilder();
    TerminalText.appendStatement(text, sql);
    table.appendTo(text, "", GAP);
    out.append(text.append('\n'));
  }

  private static Map<Part, String> parts(Answer answer, LongResults results) {
    Map<Part, String> parts = AnswerText.parts(answer);
    if (answer instanceof Answer.Rows rows && results.isAnyLong()) {
      parts.put(Part.RESULT, results.describe(rows));
    }
    return parts;
  }

  private static List<String> row(String label, List<String> cells) {
    List<String> row = new ArrayList<>(List.of(label));
    row.addAll(cells);
    return row;
  }
}
