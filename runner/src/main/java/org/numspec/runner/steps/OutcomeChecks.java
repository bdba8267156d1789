package org.numspec.runner.steps;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;

/** Checks on whether a statement succeeded, and how. */
final class OutcomeChecks {
  private static final Pattern ERROR = Pattern.compile("(?i)\\s*error\\s+([0-9]{1,9})\\s*");

  private static final Pattern OUTCOME =
      Pattern.compile("(?is)\\s*(ok\\s*|(error|warning|note)\\s+[0-9].*)");

  private OutcomeChecks() {}

  static Check succeeds() {
    return answer -> answer instanceof Answer.Failed ? Mismatch.ofValue("success", answer) : null;
  }

  static Check fails(int code) {
    return answer ->
        answer instanceof Answer.Failed error && error.code() == code
            ? null
            : Mismatch.ofValue("error " + code, answer);
  }

  static Check fails(int code, String sqlState, String message) {
    Answer expected = new Answer.Failed(code, sqlState, message);
    return answer -> {
      if (answer.equals(expected)) {
        return null;
      }
      boolean onlyReworded =
          answer instanceof Answer.Failed error
              && error.code() == code
              && error.sqlState().equals(sqlState);
      Aspect aspect = onlyReworded ? Aspect.MESSAGES : Aspect.VALUES;
      return new Mismatch(Mismatch.describe(expected), Mismatch.describe(answer), aspect, false);
    };
  }

  static Check affects(long rows) {
    return answer ->
        answer instanceof Answer.Done done && done.affected() == rows
            ? null
            : Mismatch.ofValue(Mismatch.affected(rows), answer);
  }

  /** {@code ok}, {@code error 1264}, or a list such as {@code warning 1292, note 1265}. */
  static Check outcome(String outcome) {
    Matcher error = ERROR.matcher(outcome);
    return error.matches()
        ? fails(Integer.parseInt(error.group(1)))
        : WarningChecks.ofOutcome(outcome);
  }

  /** An outcome, {@code no rows}, rows as in {@code 1, 2; 3, NULL}, or one cell with commas. */
  static Check rightAnswer(String text) {
    if (OUTCOME.matcher(text).matches()) {
      return outcome(text);
    }
    Check rows = RowChecks.inAnyOrder(TableCells.ofLine(text.equals("no rows") ? "" : text));
    Check cell = RowChecks.oneCell(text);
    return answer -> cell.judge(answer) == null ? null : rows.judge(answer);
  }

  /** {@code error 1690}, or the text of one cell. */
  static Check gives(String cellOrError) {
    Matcher error = ERROR.matcher(cellOrError);
    return error.matches()
        ? fails(Integer.parseInt(error.group(1)))
        : RowChecks.oneCell(cellOrError);
  }
}
