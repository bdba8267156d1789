package org.numspec.reports.verdict;

import java.util.regex.Pattern;

/**
 * One part in which two answers differ, each side as {@link AnswerText} writes it.
 *
 * @param statement the index of the observation; 0 where single answers were compared
 */
public record Difference(int statement, Part part, String left, String right) {
  private static final Pattern ERROR = Pattern.compile("error -?\\d+ \\(.*\\)");

  /** Whether both sides refuse the statement, each with a code or SQLSTATE of its own. */
  public boolean onlyCode() {
    return part == Part.RESULT && ERROR.matcher(left).matches() && ERROR.matcher(right).matches();
  }
}
