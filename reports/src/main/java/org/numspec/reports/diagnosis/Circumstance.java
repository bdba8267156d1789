package org.numspec.reports.diagnosis;

import static org.numspec.reports.diagnosis.Harm.MISSING_ERROR;
import static org.numspec.reports.diagnosis.Harm.REFUSAL;
import static org.numspec.reports.diagnosis.Harm.WARNINGS;
import static org.numspec.reports.diagnosis.Harm.WORDING;
import static org.numspec.reports.diagnosis.Harm.WRONG_VALUE;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Warning;

/**
 * A rule of MySQL's that came into play, as the reference's errors and warnings show, and what to
 * call the ways of breaking it. The narrower of two circumstances comes first.
 */
enum Circumstance {
  CLIPPING(
      "Clipping an out-of-range value",
      statement -> warns(statement, Set.of(1264)),
      Map.of(
          REFUSAL, "Refuses out-of-range values where MySQL clips them",
          WRONG_VALUE, "Does not clip out-of-range values to the nearest end of the range")),
  RANGE_ERROR(
      "An out-of-range value in strict mode",
      statement -> fails(statement, Set.of(1264)),
      Map.of(MISSING_ERROR, "Accepts out-of-range values that strict mode rejects")),
  OUT_OF_RANGE(
      "An out-of-range value",
      statement -> warns(statement, Set.of(1264)) || fails(statement, Set.of(1264)),
      Map.of(WRONG_VALUE, "Neither clips nor rejects out-of-range values as MySQL does")),
  DIVISION_BY_ZERO("Division by zero", Circumstance::dividesByZero, Map.of()),
  UNSIGNED_SUBTRACTION(
      "Unsigned subtraction below zero",
      statement -> overflows(statement, "BIGINT UNSIGNED .* - .*"),
      Map.of()),
  INTEGER_OVERFLOW("Integer overflow", statement -> overflows(statement, "BIGINT .*"), Map.of()),
  DOUBLE_OVERFLOW("DOUBLE overflow", statement -> overflows(statement, "DOUBLE .*"), Map.of()),
  DECIMAL_OVERFLOW("DECIMAL overflow", statement -> overflows(statement, "DECIMAL .*"), Map.of()),
  OVERFLOW("Overflow", statement -> fails(statement, Set.of(1690)), Map.of()),
  BAD_STRING_STORED(
      "Storing a string that is not just a number",
      statement -> Sql.writes(statement.sql()) && warns(statement, Set.of(1265, 1366)),
      Map.of(
          REFUSAL,
          "Refuses strings that are not just a number, where MySQL stores their leading digits")),
  BAD_STRING_REJECTED(
      "A string that is not just a number, in strict mode",
      statement -> fails(statement, Set.of(1265, 1366)),
      Map.of(
          MISSING_ERROR,
          "Accepts strings that are not just a number, where strict mode rejects them")),
  TRUNCATED_OPERAND(
      "An operand that MySQL truncates with warning 1292",
      statement -> warns(statement, Set.of(1292)),
      Map.of()),
  FRACTION_ROUNDED(
      "Rounding a fraction to the column's scale",
      statement -> raises(statement, "Note", Set.of(1265)),
      Map.of(REFUSAL, "Refuses excess decimal places where MySQL rounds them")),
  MISSING_VALUE(
      "NULL or no value for a NOT NULL column",
      statement ->
          warns(statement, Set.of(1048, 1263, 1364)) || fails(statement, Set.of(1048, 1263, 1364)),
      Map.of(REFUSAL, "Refuses NULL or no value for a NOT NULL column, where MySQL stores 0")),
  LENIENT_MODE(
      "A bad value outside strict mode",
      statement -> Sql.writes(statement.sql()) && warns(statement, badValues()),
      Map.of(
          REFUSAL,
          "Is always strict: refuses bad values that MySQL clips or truncates with a warning")),
  STRICT_MODE(
      "A bad value in strict mode",
      statement -> Sql.writes(statement.sql()) && fails(statement, badValues()),
      Map.of(MISSING_ERROR, "Ignores strict mode: accepts bad values that MySQL rejects")),
  NOTE(
      "A statement that raises a note",
      statement ->
          statement.answer().warnings().stream().anyMatch(each -> each.level().equals("Note")),
      Map.of(WARNINGS, "Does not raise MySQL's notes")),
  WARNING(
      "A statement that warns",
      statement -> !statement.answer().warnings().isEmpty(),
      Map.of(
          WARNINGS,
          "Does not raise MySQL's warnings",
          WORDING,
          "Words its warnings otherwise than MySQL")),
  ERROR(
      "A statement that fails",
      statement -> statement.answer() instanceof Answer.Failed,
      Map.of(WORDING, "Words its errors otherwise than MySQL"));

  /** The conditions that strict mode turns from warnings into errors. */
  private static final Set<Integer> BAD_VALUES =
      Set.of(1048, 1138, 1261, 1262, 1263, 1264, 1265, 1292, 1364, 1365, 1366, 1367, 1406);

  private static final Pattern ZERO_DIVISOR =
      Pattern.compile("(?i)(/|%|\\bDIV|\\bMOD|\\bMOD\\([^(),]{1,99},) ?0(\\.0+)?(e0)?(?![\\w.])");

  final Subject subject;
  private final Predicate<Observation> test;
  private final Map<Harm, String> names;

  Circumstance(String words, Predicate<Observation> test, Map<Harm, String> names) {
    this.subject = new Subject(Subject.Kind.CIRCUMSTANCE, words);
    this.test = test;
    this.names = names;
  }

  /** Those of one of the reference's statements. */
  static Stream<Subject> of(Observation statement) {
    return Stream.of(values()).filter(each -> each.test.test(statement)).map(each -> each.subject);
  }

  /** The name of this harm in this subject, if it has one of its own. */
  static Optional<String> name(Subject subject, Harm harm) {
    return Stream.of(values())
        .filter(each -> each.subject.equals(subject))
        .findFirst()
        .map(each -> each.names.get(harm));
  }

  /** The first of the circumstances among these subjects that has a name for this harm. */
  static Optional<Subject> narrowest(Set<Subject> subjects, Harm harm) {
    return Stream.of(values())
        .filter(
            each ->
                each.names.containsKey(harm)
                    && subjects.contains(each.subject)
                    && !vague(each.subject))
        .map(each -> each.subject)
        .findFirst();
  }

  /** Whether the subject says only that MySQL reported something, which explains no wrong value. */
  static boolean vague(Subject subject) {
    return subject == NOTE.subject || subject == WARNING.subject || subject == ERROR.subject;
  }

  /** Whether an error is about a value, so that some circumstance covers it. */
  static boolean aboutValues(int code) {
    return code == 1690 || BAD_VALUES.contains(code);
  }

  private static Set<Integer> badValues() {
    return BAD_VALUES;
  }

  private static boolean dividesByZero(Observation statement) {
    return warns(statement, Set.of(1365))
        || fails(statement, Set.of(1365))
        || ZERO_DIVISOR.matcher(statement.sql()).find();
  }

  private static boolean overflows(Observation statement, String message) {
    return statement.answer() instanceof Answer.Failed failed
        && failed.code() == 1690
        && failed.message().matches(message);
  }

  private static boolean fails(Observation statement, Set<Integer> codes) {
    return statement.answer() instanceof Answer.Failed failed && codes.contains(failed.code());
  }

  private static boolean warns(Observation statement, Set<Integer> codes) {
    return raises(statement, "Warning", codes);
  }

  private static boolean raises(Observation statement, String level, Set<Integer> codes) {
    for (Warning warning : statement.answer().warnings()) {
      if (warning.level().equals(level) && codes.contains(warning.code())) {
        return true;
      }
    }
    return false;
  }
}
