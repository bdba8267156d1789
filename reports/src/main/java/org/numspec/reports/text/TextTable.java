package org.numspec.reports.text;

import java.util.ArrayList;
import java.util.List;

/** Columns of plain text. Cells wrap, and so nothing that differs is pushed out of sight. */
public final class TextTable {
  private static final int MOST_LINES = 12;

  private final int widest;
  private final boolean whole;
  private final List<List<List<String>>> rows = new ArrayList<>();

  public TextTable(int widest) {
    this(widest, false);
  }

  private TextTable(int widest, boolean whole) {
    this.widest = widest;
    this.whole = whole;
  }

  /** A table that shows every line of a cell, and breaks lines only at spaces. */
  public static TextTable whole(int widest) {
    return new TextTable(widest, true);
  }

  public void add(List<String> cells) {
    rows.add(cells.stream().map(this::wrap).toList());
  }

  public void appendTo(StringBuilder out, String indent, String gap) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<List<String>> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        for (String line : row.get(column)) {
          widths[column] = Math.max(widths[column], Text.width(line));
        }
      }
    }
    for (List<List<String>> row : rows) {
      int height = row.stream().mapToInt(List::size).max().orElse(0);
      for (int line = 0; line < height; line++) {
        StringBuilder text = new StringBuilder(indent);
        for (int column = 0; column < row.size(); column++) {
          String cell = line < row.get(column).size() ? row.get(column).get(line) : "";
          text.append(column == 0 ? "" : gap)
              .append(cell)
              .append(" ".repeat(widths[column] - Text.width(cell)));
        }
        out.append(text.toString().stripTrailing()).append('\n');
      }
    }
  }

  private List<String> wrap(String cell) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : Text.printable(cell).split("\n")) {
      String rest = paragraph;
      while (Text.width(rest) > widest && (whole || lines.size() <= MOST_LINES)) {
        int limit = rest.offsetByCodePoints(0, widest);
        int space = rest.lastIndexOf(' ', limit);
        int end = space > limit / 2 ? space : limit;
        if (whole) {
          end = space > 0 ? space : rest.indexOf(' ', limit);
          if (end < 0) {
            break;
          }
        }
        lines.add(rest.substring(0, end));
        rest = rest.substring(end).stripLeading();
      }
      lines.add(rest);
      if (!whole && lines.size() > MOST_LINES) {
        lines.subList(MOST_LINES, lines.size()).clear();
        lines.add("... (the rest is in index.html)");
        break;
      }
    }
    return lines;
  }
}
