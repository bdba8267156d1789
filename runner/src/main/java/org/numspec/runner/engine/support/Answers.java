package org.numspec.runner.engine.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Warning;
import org.numspec.runner.api.TargetException;

/** Reads and rebuilds answers, which are immutable. */
public final class Answers {
  /** The error for a kind of statement that a server runs only as text. */
  public static final int CANNOT_BE_PREPARED = 1295;

  /** The protocol cannot carry the wrong number of parameters, so the client answers for it. */
  public static final Answer WRONG_PARAMETER_COUNT =
      new Answer.Failed(1210, "HY000", "Incorrect arguments to mysqld_stmt_execute");

  private Answers() {}

  public static Answer withWarnings(Answer answer, List<Warning> warnings) {
    if (answer instanceof Answer.Rows rows) {
      return new Answer.Rows(rows.columns(), rows.rows(), warnings);
    }
    return answer instanceof Answer.Done done ? new Answer.Done(done.affected(), warnings) : answer;
  }

  /** The warnings that an answer to SHOW WARNINGS lists. */
  public static List<Warning> listedWarnings(Answer shown) {
    List<Warning> warnings = new ArrayList<>();
    if (shown instanceof Answer.Rows rows && rows.columns().size() >= 3) {
      for (List<@Nullable String> row : rows.rows()) {
        warnings.add(new Warning(String.valueOf(row.get(0)), warningCode(row), "" + row.get(2)));
      }
    }
    return warnings;
  }

  /** The code in a row of SHOW WARNINGS. */
  public static int warningCode(List<@Nullable String> row) {
    String text = row.get(1);
    try {
      return Integer.parseInt(String.valueOf(text));
    } catch (NumberFormatException e) {
      throw new TargetException("SHOW WARNINGS gave '" + text + "' as a code", e);
    }
  }

  /** The first cell, if the answer has one. */
  public static @Nullable String firstCell(Answer answer) {
    return answer instanceof Answer.Rows rows && !rows.rows().isEmpty() && !rows.columns().isEmpty()
        ? rows.rows().get(0).get(0)
        : null;
  }

  public static boolean succeeded(Answer answer) {
    return answer instanceof Answer.Rows || answer instanceof Answer.Done;
  }
}
