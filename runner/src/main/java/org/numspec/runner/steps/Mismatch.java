package org.numspec.runner.steps;

import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;

/**
 * Why a check did not hold.
 *
 * @param aboutWarnings whether ignoring warnings forgives it, whatever its aspect
 */
record Mismatch(String expected, String actual, Aspect aspect, boolean aboutWarnings) {

  /** The answer is of another kind or value, which no {@code --ignore} forgives. */
  static Mismatch ofValue(String expected, Answer actual) {
    return new Mismatch(expected, describe(actual), Aspect.VALUES, false);
  }

  static String describe(Answer answer) {
    if (answer instanceof Answer.Rows rows) {
      return TableCells.describe(rows.rows());
    }
    if (answer instanceof Answer.Done done) {
      return affected(done.affected());
    }
    if (answer instanceof Answer.Failed error) {
      return "error " + error.code() + " (" + error.sqlState() + ") " + error.message();
    }
    return "unsupported: " + ((Answer.Unsupported) answer).reason();
  }

  static String affected(long rows) {
    return rows + (rows == 1 ? " row affected" : " rows affected");
  }
}
