package org.numspec.reports.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;

/** What {@code --ignore codes} forgives: another error in the place of the expected one. */
final class ErrorCodes {
  private static final String ERROR_LEVEL = "Error";

  private ErrorCodes() {}

  /** The actual answer, with each error of another code replaced, text and all, by the expected. */
  static Answer aligned(Answer expected, Answer actual) {
    if (expected instanceof Answer.Failed left && actual instanceof Answer.Failed right) {
      return left.code() == right.code() && left.sqlState().equals(right.sqlState()) ? right : left;
    }
    if (expected instanceof Answer.Rows left
        && actual instanceof Answer.Rows right
        && AnswerText.listsWarnings(left)
        && AnswerText.listsWarnings(right)) {
      List<List<@Nullable String>> rows = new ArrayList<>(right.rows());
      for (int i = 0; i < Math.min(rows.size(), left.rows().size()); i++) {
        List<@Nullable String> wanted = left.rows().get(i);
        if (ERROR_LEVEL.equals(wanted.get(0))
            && ERROR_LEVEL.equals(rows.get(i).get(0))
            && !Objects.equals(wanted.get(1), rows.get(i).get(1))) {
          rows.set(i, wanted);
        }
      }
      return new Answer.Rows(right.columns(), rows, right.warnings());
    }
    return actual;
  }
}
