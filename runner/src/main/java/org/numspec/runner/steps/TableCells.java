package org.numspec.runner.steps;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.cucumber.datatable.DataTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.input.BadInputException;

/** How cells are written in features and in failure messages. */
final class TableCells {
  private static final String NULL = "NULL";
  private static final Pattern NEEDS_QUOTES =
      Pattern.compile("^$|^NULL$|^error |^[\\s\"]|\\s$|[,;\\p{Cntrl}]");

  private TableCells() {}

  static @Nullable String orNull(String text) {
    return text.equals(NULL) ? null : text;
  }

  static List<List<@Nullable String>> ofTable(DataTable table) {
    List<List<@Nullable String>> rows = new ArrayList<>(table.height());
    for (int y = 0; y < table.height(); y++) {
      List<@Nullable String> row = new ArrayList<>(table.width());
      for (int x = 0; x < table.width(); x++) {
        String written = Objects.requireNonNullElse(table.cell(y, x), "");
        row.add(written.equals(NULL) ? null : unquote(written));
      }
      rows.add(row);
    }
    return rows;
  }

  /** One cell for each result column. Here NULL is a word: it is the name of a type. */
  static List<String> ofOneRow(DataTable table) {
    if (table.height() != 1) {
      throw new BadInputException("this step takes one table row, with a cell for each column");
    }
    List<String> cells = new ArrayList<>();
    for (String cell : ofTable(table).get(0)) {
      cells.add(cell == null ? NULL : cell);
    }
    return cells;
  }

  /** Rows on one line, as in {@code 1, 2; 3, NULL}. */
  static List<List<@Nullable String>> ofLine(String line) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (String written : line.isBlank() ? new String[0] : line.split(";", -1)) {
      List<@Nullable String> row = new ArrayList<>();
      for (String cell : written.split(",", -1)) {
        row.add(orNull(cell.strip()));
      }
      rows.add(row);
    }
    return rows;
  }

  static String describe(List<List<@Nullable String>> rows) {
    StringJoiner text = new StringJoiner("; ").setEmptyValue("no rows");
    for (List<@Nullable String> row : rows) {
      StringJoiner cells = new StringJoiner(", ");
      for (String cell : row) {
        cells.add(cell == null ? NULL : quoteIfNeeded(cell));
      }
      text.add(cells.toString());
    }
    return text.toString();
  }

  private static String quoteIfNeeded(String cell) {
    return NEEDS_QUOTES.matcher(cell).find()
        ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(cell)) + '"'
        : cell;
  }

  private static String unquote(String cell) {
    if (cell.length() < 2 || !cell.startsWith("\"") || !cell.endsWith("\"")) {
      return cell;
    }
    try (JsonParser json = new JsonFactory().createParser(cell)) {
      json.nextToken();
      String text = json.getText();
      if (json.nextToken() != null) {
        throw new IOException("text follows the closing quote");
      }
      return text;
    } catch (IOException e) {
      throw new BadInputException("the cell " + cell + " is quoted but is not a JSON string", e);
    }
  }
}
