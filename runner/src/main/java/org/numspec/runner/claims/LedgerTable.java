package org.numspec.runner.claims;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The cells of a ledger, whether a spreadsheet saved it or somebody typed it. */
record LedgerTable(List<String> header, List<Row> rows) {
  private static final CSVFormat TABS =
      CSVFormat.DEFAULT.builder().setDelimiter('\t').setIgnoreEmptyLines(false).get();

  private static final Pattern HEADER =
      Pattern.compile("(?i)(^|[\t,;])[\"\\h]*+id[\" \u00a0]*+([\t,;]|$)");
  private static final Pattern WHOLE_ROW = Pattern.compile("[\\w.-]+(\t[^\t]+){3}");

  /** A row that is not blank, and the line where it starts. */
  record Row(List<String> cells, int line) {}

  static LedgerTable of(String text) {
    List<Row> rows = new ArrayList<>();
    List<String> lines = text.lines().toList();
    // A title may stand above the header.
    int first =
        IntStream.range(0, lines.size())
            .filter(line -> HEADER.matcher(lines.get(line)).find())
            .findFirst()
            .orElse(0);
    String header = lines.isEmpty() ? "" : lines.get(first);
    CSVFormat format = TABS.builder().setDelimiter(separator(header)).get();
    for (int at = first; at < lines.size(); ) {
      int columns = rows.isEmpty() ? 0 : rows.get(0).cells().size();
      int end = endOfRow(lines, at, format);
      List<String> typed = List.of(lines.get(at).split(format.getDelimiterString(), -1));
      List<String> cells = cells(String.join("\n", lines.subList(at, end)), format);
      // A spreadsheet writes every cell, so quotes that join two into one are stray.
      if (cells == null || (cells.size() < typed.size() && typed.size() <= columns)) {
        end = at + 1;
        cells = typed;
      }
      if (!cells.stream().allMatch(String::isBlank)) {
        rows.add(new Row(cells.stream().map(LedgerTable::trim).toList(), at + 1));
      }
      at = end;
    }
    if (rows.isEmpty()) {
      return new LedgerTable(List.of(), List.of());
    }
    return new LedgerTable(
        rows.get(0).cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList(),
        rows.subList(1, rows.size()));
  }

  /** The row's cell in a column, or empty: editors strip the tabs that end a row. */
  String cell(Row row, String column) {
    int index = header.indexOf(column);
    return index < 0 || index >= row.cells().size() ? "" : row.cells().get(index);
  }

  /** A spreadsheet that is asked for CSV writes commas or semicolons, whatever the file's name. */
  private static char separator(String header) {
    return header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
  }

  /**
   * A quoted cell may hold line breaks. But in a typed ledger a quote is only a character, and one
   * that starts a cell must not swallow the rows below it.
   */
  private static int endOfRow(List<String> lines, int start, CSVFormat format) {
    if (cells(lines.get(start), format) != null) {
      return start + 1;
    }
    for (int end = start + 1; end < lines.size(); end++) {
      String line = lines.get(end);
      if (WHOLE_ROW.matcher(line).lookingAt()) {
        break;
      }
      if (line.contains("\"")
          && cells(String.join("\n", lines.subList(start, end + 1)), format) != null) {
        return end + 1;
      }
    }
    return start + 1;
  }

  /** The cells of one row, or null if its quotes are not a spreadsheet's. */
  private static @Nullable List<String> cells(String row, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(row, format)) {
      List<CSVRecord> records = parser.getRecords();
      return records.size() > 1 ? null : records.isEmpty() ? List.of() : records.get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      return null;
    }
  }

  private static String trim(String cell) {
    return cell.replaceAll("^[\\s\\h]+|(?<![\\s\\h])[\\s\\h]+$", "");
  }
}
