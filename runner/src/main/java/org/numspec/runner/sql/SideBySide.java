package org.numspec.runner.sql;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.model.Answer;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Comparison;
import org.numspec.reports.verdict.Part;

/** Several targets' answers: a column for each target, and a mark on each part that differs. */
public final class SideBySide implements AnswerPrinter {
  private static final int LABEL_WIDTH = "! warning text".length();
  private static final int NARROWEST_COLUMN = 20;
  private static final String GAP = " | ";

  /** One part of the answers: for each target, its lines. */
  private record Band(String label, List<List<String>> cells) {}

  private final PrintWriter out;
  private final int width;

  public SideBySide(PrintWriter out, int width) {
    this.out = out;
    this.width = width;
  }

  public static int terminalWidth() {
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    return columns.matches("\\d{1,5}") ? Integer.parseInt(columns) : 120;
  }

  /** Every pair is compared: two result sets can differ in ways that an error hides. */
  public static Set<Part> differingParts(Map<String, Answer> byTarget) {
    List<Answer> answers = new ArrayList<>(byTarget.values());
    Set<Part> parts = EnumSet.noneOf(Part.class);
    for (int i = 0; i < answers.size(); i++) {
      for (Answer other : answers.subList(i + 1, answers.size())) {
        Comparison.of(answers.get(i), other, Set.of()).forEach(each -> parts.add(each.part()));
      }
    }
    return parts;
  }

  @Override
  public void print(String sql, Map<String, Answer> answers) {
    List<Band> bands = bands(answers);
    int[] widths = new int[answers.size()];
    for (Band band : bands) {
      for (int i = 0; i < widths.length; i++) {
        for (String line : band.cells().get(i)) {
          widths[i] = Math.max(widths[i], TerminalText.width(line));
        }
      }
    }
    StringBuilder text = new StringBuilder();
    TerminalText.appendStatement(text, sql);
    bands.forEach(band -> append(text, band, widths));
    out.append(text.append('\n'));
  }

  private List<Band> bands(Map<String, Answer> answers) {
    int room = Math.max(NARROWEST_COLUMN, (width - LABEL_WIDTH) / answers.size() - GAP.length());
    Set<Part> differing = differingParts(answers);
    List<Map<Part, String>> texts = answers.values().stream().map(AnswerText::parts).toList();
    List<Band> bands = new ArrayList<>();
    bands.add(new Band("", answers.keySet().stream().map(List::of).toList()));
    for (Part part : Part.values()) {
      // Column names mostly repeat the statement, so they are shown only where they matter.
      boolean shown =
          differing.contains(part)
              || (part != Part.NAMES && texts.stream().anyMatch(each -> each.containsKey(part)));
      if (shown) {
        bands.add(
            new Band(
                (differing.contains(part) ? "! " : "  ") + part.label(),
                texts.stream()
                    .map(each -> wrap(each.getOrDefault(part, AnswerText.NONE), room))
                    .toList()));
      }
    }
    return bands;
  }

  /** Breaks at spaces only, since a number in two pieces could be misread. */
  private static List<String> wrap(String text, int room) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n")) {
      int start = 0;
      while (paragraph.length() - start > room) {
        int space = paragraph.lastIndexOf(' ', start + room);
        space = space > start ? space : paragraph.indexOf(' ', start + room);
        if (space < 0) {
          break;
        }
        lines.add(paragraph.substring(start, space));
        start = space + 1;
      }
      lines.add(paragraph.substring(start));
    }
    return lines;
  }

  private static void append(StringBuilder text, Band band, int[] widths) {
    int height = band.cells().stream().mapToInt(List::size).max().orElse(0);
    for (int row = 0; row < height; row++) {
      StringBuilder line = new StringBuilder();
      TerminalText.appendPadded(line, row == 0 ? band.label() : "", LABEL_WIDTH);
      for (int i = 0; i < widths.length; i++) {
        List<String> cell = band.cells().get(i);
        TerminalText.appendPadded(
            line.append(GAP), row < cell.size() ? cell.get(row) : "", widths[i]);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
  }
}
