package org.numspec.runner.sql;

import java.util.Map;
import org.numspec.reports.model.Answer;

/** One of the command's output formats. */
interface AnswerPrinter {

  /** Prints a statement with its answers, which are keyed by target and in the user's order. */
  void print(String sql, Map<String, Answer> answers);

  /** Hands on what the printer itself has buffered. */
  default void flush() {}
}
