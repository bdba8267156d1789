package org.numspec.reports.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.numspec.reports.model.Answer;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Part;

/** Names differences in codes, warnings, types and wording, less what varies from row to row. */
final class ReportingSigns {
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'.*?'(?=$|[ ,;:.)])|`[^`]*`");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(\\.\\d+)?(e[+-]?\\d+)?");

  /** What the commonest codes mean, since few know them by heart. */
  private static final Map<Integer, String> MEANINGS =
      Map.ofEntries(
          Map.entry(1048, "NULL for a NOT NULL column"),
          Map.entry(1062, "a duplicate key"),
          Map.entry(1064, "bad syntax"),
          Map.entry(1067, "an invalid DEFAULT"),
          Map.entry(1264, "an out-of-range value"),
          Map.entry(1265, "truncated data"),
          Map.entry(1287, "a deprecated spelling"),
          Map.entry(1292, "a truncated operand"),
          Map.entry(1364, "a missing value"),
          Map.entry(1365, "division by zero"),
          Map.entry(1366, "a string that is no number"),
          Map.entry(1406, "a value that is too long"),
          Map.entry(1425, "too large a scale"),
          Map.entry(1426, "too large a precision"),
          Map.entry(1427, "a scale above the precision"),
          Map.entry(1439, "too large a display width"),
          Map.entry(1681, "deprecated syntax"),
          Map.entry(1690, "overflow"));

  private ReportingSigns() {}

  /** The narrower sign comes first. */
  static List<Sign> of(Lead lead, String sql) {
    Difference difference = lead.difference();
    List<String> names =
        switch (lead.harm()) {
          case MISSING_ERROR -> definition(lead.expected());
          case ERROR_CODE -> codes(lead.expected(), lead.actual());
          case WARNINGS -> List.of(warnings(lead));
          case TYPES -> types(difference, sql);
          case WORDING -> List.of(wording(lead));
          default -> List.of();
        };
    return names.stream().map(Sign::proven).toList();
  }

  /** A message without its quoted names and its numbers. */
  static String template(String message) {
    String unquoted =
        QUOTED
            .matcher(Text.brief(message, 2000))
            .replaceAll(quote -> quote.group().charAt(0) + "…" + quote.group().charAt(0));
    return Text.brief(NUMBER.matcher(unquoted).replaceAll("N"), 90);
  }

  /** Errors about values have circumstances. Each of the others is a check of its own. */
  private static List<String> definition(Answer expected) {
    return expected instanceof Answer.Failed failed && !Circumstance.aboutValues(failed.code())
        ? List.of(
            "Does not reject %s (error %d)"
                .formatted(meaning(failed.code(), failed.message()), failed.code()))
        : List.of();
  }

  private static List<String> codes(Answer expected, Answer actual) {
    if (!(expected instanceof Answer.Failed was && actual instanceof Answer.Failed is)) {
      return List.of();
    }
    if (was.code() == is.code()) {
      return List.of(
          "Gives error %d the SQLSTATE %s, not %s"
              .formatted(is.code(), is.sqlState(), was.sqlState()),
          "Gives errors the SQLSTATE " + is.sqlState() + " in place of their own");
    }
    return List.of(
        "Reports %s as error %d, not %d"
            .formatted(meaning(was.code(), was.message()), is.code(), was.code()),
        "Rightly refuses, but with the one code " + is.code() + " in place of MySQL's codes");
  }

  private static String warnings(Lead lead) {
    List<String> expected = items(lead.difference().left());
    List<String> actual = items(lead.difference().right());
    if (lead.difference().part() != Part.WARNINGS) {
      return "Counts warnings otherwise than MySQL";
    }
    Optional<String> lost = expected.stream().filter(each -> !actual.contains(each)).findFirst();
    Optional<String> gained = actual.stream().filter(each -> !expected.contains(each)).findFirst();
    if (lost.isPresent()) {
      String what = describe(lost.get(), lead.expected());
      return gained.isPresent()
          ? "Raises " + lower(gained.get()) + " in place of " + what
          : "Does not raise " + what;
    }
    if (gained.isPresent()) {
      return "Raises " + describe(gained.get(), lead.actual()) + " where MySQL does not";
    }
    return expected.size() == actual.size()
        ? "Raises the same warnings in another order"
        : "Repeats a warning "
            + (actual.size() > expected.size() ? "more" : "less")
            + " often than MySQL";
  }

  private static String describe(String levelAndCode, Answer answer) {
    return answer.warnings().stream()
        .filter(each -> levelAndCode.equals(each.level() + " " + each.code()))
        .findFirst()
        .map(each -> lower(levelAndCode) + " for " + meaning(each.code(), each.message()))
        .orElse(lower(levelAndCode));
  }

  private static List<String> types(Difference difference, String sql) {
    if (difference.part() == Part.NAMES) {
      return List.of("Names result columns otherwise than MySQL");
    }
    if (difference.part() == Part.RESULT) {
      return Sql.defines(sql)
          ? List.of("Reports another number of affected rows for a change of definition")
          : List.of();
    }
    String[] expected = difference.left().split(", ");
    String[] actual = difference.right().split(", ");
    int column = Arrays.mismatch(expected, actual);
    if (expected.length != actual.length || column < 0) {
      return List.of("Returns another number of columns");
    }
    String was = expected[column].replaceFirst(" width \\d+$", "");
    String is = actual[column].replaceFirst(" width \\d+$", "");
    return List.of(
        was.equals(is)
            ? "Reports another display width"
            : "Reports the type " + is + " where MySQL reports " + was);
  }

  private static String wording(Lead lead) {
    String[] expected = lead.difference().left().split("\n");
    String[] actual = lead.difference().right().split("\n");
    int index =
        Math.max(
            0,
            Math.min(
                Arrays.mismatch(expected, actual), Math.min(expected.length, actual.length) - 1));
    List<String> codes =
        items(AnswerText.parts(lead.actual()).getOrDefault(Part.WARNINGS, AnswerText.NONE));
    String subject =
        lead.actual() instanceof Answer.Failed failed
            ? "error " + failed.code()
            : index < codes.size() ? lower(codes.get(index)) : "a warning";
    String was = template(expected[index]);
    return was.equals(template(actual[index]))
        ? "Quotes other text in %s, \"%s\"".formatted(subject, was)
        : "Words %s otherwise than \"%s\"".formatted(subject, was);
  }

  private static String meaning(int code, String message) {
    return MEANINGS.getOrDefault(code, "\"" + template(message) + "\"");
  }

  private static List<String> items(String list) {
    return list.equals(AnswerText.NONE) ? List.of() : List.of(list.split(", "));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
