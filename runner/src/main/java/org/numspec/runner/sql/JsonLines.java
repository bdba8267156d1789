package org.numspec.runner.sql;

import java.io.Writer;
import java.util.Map;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.reports.results.StatementWriter;

/** One line of JSON for each statement and target. */
final class JsonLines implements AnswerPrinter {
  private final StatementWriter json;

  JsonLines(Writer out) {
    json = new StatementWriter(out);
  }

  @Override
  public void print(String sql, Map<String, Answer> answers) {
    for (Map.Entry<String, Answer> answer : answers.entrySet()) {
      json.write(answer.getKey(), new Observation(sql, answer.getValue()));
    }
  }

  @Override
  public void flush() {
    json.flush();
  }
}
