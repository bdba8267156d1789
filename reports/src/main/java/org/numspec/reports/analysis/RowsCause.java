package org.numspec.reports.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;

/** Names the way in which two result sets differ, by their first unequal cell. */
final class RowsCause {
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,400}(\\.\\d{1,400})?(e[+-]?\\d{1,3})?", Pattern.CASE_INSENSITIVE);

  private RowsCause() {}

  static String of(Answer.Rows from, Answer.Rows to, String topic) {
    if (from.columns().size() != to.columns().size()) {
      return "Another number of columns";
    }
    if (from.rows().size() != to.rows().size()) {
      return (to.rows().size() > from.rows().size() ? "More" : "Fewer") + " rows in " + topic;
    }
    for (int row = 0; row < from.rows().size(); row++) {
      List<@Nullable String> was = from.rows().get(row);
      List<@Nullable String> is = to.rows().get(row);
      for (int column = 0; column < Math.min(was.size(), is.size()); column++) {
        if (!Objects.equals(was.get(column), is.get(column))) {
          return cell(was.get(column), is.get(column), topic);
        }
      }
    }
    return "Other rows in " + topic;
  }

  private static String cell(@Nullable String was, @Nullable String is, String topic) {
    if (was == null || is == null) {
      return is == null ? "NULL instead of a value" : "A value instead of NULL";
    }
    if (!NUMBER.matcher(was).matches() || !NUMBER.matcher(is).matches()) {
      return "Other text in " + topic;
    }
    BigDecimal from = new BigDecimal(was);
    BigDecimal to = new BigDecimal(is);
    if (from.compareTo(to) == 0) {
      return spelling(was, is);
    }
    int scale = Math.min(from.scale(), to.scale());
    if (scale > 0 && from.subtract(to).abs().compareTo(BigDecimal.ONE.movePointLeft(scale)) <= 0) {
      return from.scale() == to.scale()
          ? "Another last digit"
          : to.scale() > from.scale() ? "More decimal places" : "Fewer decimal places";
    }
    return "Another value in " + topic;
  }

  /** How two texts of one number differ. */
  private static String spelling(String was, String is) {
    if (was.startsWith("-") != is.startsWith("-")) {
      return is.startsWith("-") ? "Zero has a minus sign" : "Negative zero has no sign";
    }
    if (hasExponent(was) || hasExponent(is)) {
      return "The same number, in another notation";
    }
    int extraPlaces = new BigDecimal(is).scale() - new BigDecimal(was).scale();
    boolean longer = extraPlaces == 0 ? is.length() > was.length() : extraPlaces > 0;
    return "The same number, with %s %s zeros"
        .formatted(longer ? "more" : "fewer", extraPlaces == 0 ? "leading" : "trailing");
  }

  private static boolean hasExponent(String number) {
    return number.contains("e") || number.contains("E");
  }
}
