package org.numspec.runner.steps;

import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.input.Invisible;
import org.numspec.runner.input.Spelling;

/** The placeholders of an outline, and the rows that fill them in. */
final class OutlineRows {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("<(\\h?[\\p{L}_\\p{Cf}][\\p{L}\\p{N}\\p{Cf}\\h_-]{0,60})>");
  private static final Pattern SQL_WORD =
      Pattern.compile(
          "(?i)\\b(AND|OR|XOR|IS|IN|AS|FROM|WHERE|WHEN|THEN|ELSE|DIV|MOD|HAVING|LIKE|BETWEEN)\\b");

  /** MySQL writes these between angle brackets in its own messages. */
  private static final Set<String> IN_MESSAGES = Set.of("cache", "in_optimizer", "exists");

  private OutlineRows() {}

  /** One run of a scenario: an example row, or no columns at all. */
  record Row(List<String> columns, List<String> values, int line) {
    /** As Gherkin fills a text in, column by column; null if it grows past the limit. */
    @Nullable String fill(String text, int limit) {
      String filled = text;
      for (int i = 0; i < columns.size() && filled.indexOf('<') >= 0; i++) {
        String placeholder = "<" + columns.get(i) + ">";
        long length = filled.length();
        for (int at = -1; (at = filled.indexOf(placeholder, at + 1)) >= 0; ) {
          length += values.get(i).length() - placeholder.length();
        }
        if (length > limit) {
          return null;
        }
        filled = filled.replace(placeholder, values.get(i));
      }
      return filled.length() > limit ? null : filled;
    }
  }

  static List<Row> of(Scenario scenario) {
    List<Row> rows = new ArrayList<>();
    for (Examples examples : scenario.getExamples()) {
      List<String> columns = columns(examples);
      for (TableRow row : examples.getTableBody()) {
        rows.add(new Row(columns, cells(row), GherkinLint.line(row.getLocation())));
      }
    }
    int line = GherkinLint.line(scenario.getLocation());
    return scenario.getExamples().isEmpty() ? List.of(new Row(List.of(), List.of(), line)) : rows;
  }

  static List<String> columns(Examples examples) {
    return examples.getTableHeader().map(OutlineRows::cells).orElse(List.of());
  }

  static List<String> cells(TableRow row) {
    return row.getCells().stream().map(TableCell::getValue).toList();
  }

  /** The complaint about the first placeholder that no column fills in, or empty. */
  static String unfilled(String text, List<String> columns) {
    Matcher placeholder = PLACEHOLDER.matcher(text);
    while (placeholder.find()) {
      String name = placeholder.group(1);
      if (columns.contains(name)) {
        continue;
      }
      String nearest = Spelling.nearest(name, columns);
      boolean misspelt = Spelling.distance(name, nearest) <= Math.min(2, name.length() / 3);
      if (misspelt || !isSql(text, placeholder)) {
        String invisible = Invisible.in(name + nearest);
        return "no column of the examples is named <%s>%s%s"
            .formatted(
                name,
                columns.isEmpty() ? "" : "; the nearest is <" + nearest + ">",
                invisible.isEmpty() ? "" : ", and one of the two holds " + invisible);
      }
    }
    return "";
  }

  /** Whether the brackets are comparisons, as in {@code a<b AND c>d}, or markup. */
  private static boolean isSql(String text, Matcher placeholder) {
    String name = placeholder.group(1);
    boolean betweenOperands =
        isOperand(text, placeholder.start() - 1) && isOperand(text, placeholder.end());
    return betweenOperands
        || (name.contains(" ") && (SQL_WORD.matcher(name).find() || !name.equals(name.strip())))
        || IN_MESSAGES.contains(name.toLowerCase(Locale.ROOT))
        || text.contains("</" + name + ">");
  }

  private static boolean isOperand(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
  }
}
