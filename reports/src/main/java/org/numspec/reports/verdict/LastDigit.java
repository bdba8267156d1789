package org.numspec.reports.verdict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;

/**
 * A server takes its logarithms, powers and trigonometry from its C library, and libraries round
 * the last bit differently. No server is blamed for that.
 */
final class LastDigit {
  private static final Pattern CALL =
      Pattern.compile(
          "\\b(A?SIN|A?COS|A?TAN|ATAN2|COT|EXP|LN|LOG|LOG2|LOG10|POW|POWER)\\s*\\(",
          Pattern.CASE_INSENSITIVE);

  /** COT and LOG(b, x) divide one library result by another, which doubles the error. */
  private static final int MOST_ULPS = 2;

  /** A shorter result, such as that of LOG10(1000), is exact, and every library gives it. */
  private static final int FEWEST_DIGITS = 13;

  private LastDigit() {}

  static boolean callsLibrary(String sql) {
    return CALL.matcher(sql).find();
  }

  /** The actual answer, with the expected text in each DOUBLE cell that is only a last bit off. */
  static Answer aligned(Answer expected, Answer actual) {
    if (!(expected instanceof Answer.Rows left && actual instanceof Answer.Rows right)
        || left.rows().size() != right.rows().size()
        || left.columns().size() != right.columns().size()) {
      return actual;
    }
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (int row = 0; row < right.rows().size(); row++) {
      List<@Nullable String> wanted = left.rows().get(row);
      List<@Nullable String> cells = new ArrayList<>(right.rows().get(row));
      for (int i = 0; i < Math.min(cells.size(), left.columns().size()); i++) {
        if (left.columns().get(i).type().startsWith("DOUBLE")
            && near(wanted.get(i), cells.get(i))) {
          cells.set(i, wanted.get(i));
        }
      }
      rows.add(cells);
    }
    return new Answer.Rows(right.columns(), rows, right.warnings());
  }

  private static boolean near(@Nullable String expected, @Nullable String actual) {
    if (expected == null || actual == null || !notation(expected).equals(notation(actual))) {
      return false;
    }
    try {
      BigDecimal wanted = new BigDecimal(expected);
      double gap = Math.abs(wanted.doubleValue() - new BigDecimal(actual).doubleValue());
      // The same double in other digits is a matter of notation, and no library's doing.
      return wanted.stripTrailingZeros().precision() >= FEWEST_DIGITS
          && gap > 0
          && gap <= MOST_ULPS * Math.ulp(wanted.doubleValue());
    } catch (NumberFormatException notANumber) {
      return false;
    }
  }

  private static String notation(String number) {
    return number.replaceFirst("^[-0-9.]*", "");
  }
}
