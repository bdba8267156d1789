package org.numspec.reports.verdict;

import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Warning;

/**
 * Writes the parts of an answer for people. Different parts always get different texts, which is
 * what lets baselines pin them. Baseline format 1 depends on this wording.
 */
public final class AnswerText {
  /** Stands for a part that one of two answers lacks. */
  public static final String NONE = "(none)";

  private static final List<String> SHOW_WARNINGS = List.of("Level", "Code", "Message");

  private AnswerText() {}

  /** The parts that this answer has, in {@link Part} order. Warning texts take a line each. */
  public static Map<Part, String> parts(Answer answer) {
    Map<Part, String> parts = new EnumMap<>(Part.class);
    if (answer instanceof Answer.Rows rows) {
      parts.put(Part.TYPES, join(rows.columns(), ", ", AnswerText::type));
      parts.put(Part.NAMES, join(rows.columns(), ", ", column -> cell(column.name())));
      if (listsWarnings(rows)) {
        // These rows are warnings, so ignoring warnings or their text has to reach them.
        parts.put(Part.RESULT, "a list of warnings");
        putWarnings(
            parts,
            rows.rows(),
            row -> row.get(0) + " " + row.get(1),
            row -> String.valueOf(row.get(2)));
        return parts;
      }
      parts.put(
          Part.RESULT,
          rows.rows().isEmpty()
              ? "no rows"
              : join(rows.rows(), "; ", row -> join(row, ", ", AnswerText::cell)));
    } else if (answer instanceof Answer.Done done) {
      parts.put(
          Part.RESULT,
          "ok, " + done.affected() + (done.affected() == 1 ? " row" : " rows") + " affected");
    } else if (answer instanceof Answer.Failed failed) {
      parts.put(Part.RESULT, "error " + failed.code() + " (" + escape(failed.sqlState()) + ")");
      parts.put(Part.ERROR_TEXT, message(failed.message()));
    } else if (answer instanceof Answer.Unsupported unsupported) {
      parts.put(Part.RESULT, "unsupported: " + escape(unsupported.reason()));
    }
    putWarnings(
        parts,
        answer.warnings(),
        warning -> warning.level() + " " + warning.code(),
        Warning::message);
    return parts;
  }

  /** The text on one line: backslashes and characters that do not print are written as in JSON. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '\\' -> out.append("\\\\");
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                  if (prints(c)) {
                    out.appendCodePoint(c);
                  } else {
                    out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
                  }
                }
              }
            });
    return out.toString();
  }

  /** Whether a code point can be shown as it is in a terminal, and is legal in XML. */
  public static boolean prints(int c) {
    if (c < 0x7f || c > 0xffff) {
      return c >= ' ';
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> c < 0xfffe;
    };
  }

  static boolean listsWarnings(Answer.Rows rows) {
    return rows.columns().size() == SHOW_WARNINGS.size()
        && rows.columns().stream().map(Column::name).toList().equals(SHOW_WARNINGS);
  }

  private static <T> void putWarnings(
      Map<Part, String> parts,
      List<T> warnings,
      Function<T, String> code,
      Function<T, String> text) {
    if (!warnings.isEmpty()) {
      parts.put(Part.WARNINGS, join(warnings, ", ", warning -> escape(code.apply(warning))));
      parts.put(Part.WARNING_TEXT, join(warnings, "\n", warning -> message(text.apply(warning))));
    }
  }

  private static String type(Column column) {
    String type = escape(column.type());
    return column.width() == null ? type : type + " width " + column.width();
  }

  private static String message(String text) {
    boolean plain =
        !text.isEmpty()
            && text.equals(text.strip())
            && !text.startsWith("\"")
            && !text.equals(NONE);
    return plain ? escape(text) : quoted(text);
  }

  private static String cell(@Nullable String text) {
    if (text == null) {
      return "NULL";
    }
    boolean plain = !text.isEmpty() && !text.equals("NULL") && !text.equals(NONE);
    for (int i = 0; plain && i < text.length(); i++) {
      char c = text.charAt(i);
      plain = c != ',' && c != ';' && c != '"' && !Character.isSpaceChar(c);
    }
    return plain ? escape(text) : quoted(text);
  }

  private static String quoted(String text) {
    return '"' + escape(text).replace("\"", "\\\"") + '"';
  }

  private static <T extends @Nullable Object> String join(
      List<T> items, String separator, Function<T, String> text) {
    StringJoiner joined = new StringJoiner(separator);
    for (T item : items) {
      joined.add(text.apply(item));
    }
    return joined.toString();
  }
}
