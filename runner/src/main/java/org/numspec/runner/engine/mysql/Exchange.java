package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Warning;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.Statements;

/**
 * Asks a server for one statement's whole answer, warnings included, in either protocol.
 *
 * @param files all that LOAD DATA LOCAL can read
 * @param resolvesAgain see {@link Habits#resolvesAgain}
 */
record Exchange(
    WireConnection wire, Duration timeout, Map<String, String> files, boolean resolvesAgain) {
  /** Shut down, packet too large, killed, idle too long: news of the server, not of the SQL. */
  private static final Set<Integer> NOT_ANSWERS = Set.of(1053, 1152, 1153, 1317, 1927, 3169, 4031);

  Answer text(String sql) throws IOException {
    Answer answer = checked(wire.query(sql, timeout, files));
    if (wire.warningCount() == 0 || Statements.showsDiagnostics(sql)) {
      return answer;
    }
    return Answers.withWarnings(answer, warnings());
  }

  Answer prepared(String sql, List<Parameter> parameters) throws IOException {
    // Preparing SHOW WARNINGS would clear what it is to show.
    if (parameters.isEmpty() && Statements.showsDiagnostics(sql)) {
      return text(sql);
    }
    ResultReader.Prepared statement = wire.prepare(sql, timeout);
    Answer.Failed refusal = statement.refusal();
    if (refusal != null) {
      boolean asText = parameters.isEmpty() && refusal.code() == Answers.CANNOT_BE_PREPARED;
      return asText ? text(sql) : checked(refusal);
    }
    if (statement.parameters() != parameters.size()) {
      return parameters.isEmpty() ? text(sql) : Answers.WRONG_PARAMETER_COUNT;
    }
    // Executing clears the warnings of preparing, which the text protocol lists first.
    List<Warning> warnings = new ArrayList<>(warnings());
    Answer answer = checked(wire.execute(statement.id(), parameters, timeout, files));
    List<Warning> executing = warnings();
    if (resolvesAgain) {
      executing.forEach(warnings::remove);
    }
    warnings.addAll(executing);
    return warnings.isEmpty() ? answer : Answers.withWarnings(answer, warnings);
  }

  /**
   * MariaDB keeps old warnings across a statement that uses no table, so the count decides. SHOW
   * WARNINGS clears nothing: the user's own still sees this statement's diagnostics.
   */
  private List<Warning> warnings() throws IOException {
    return wire.warningCount() == 0
        ? List.of()
        : Answers.listedWarnings(checked(wire.query("SHOW WARNINGS", timeout)));
  }

  private static Answer checked(Answer answer) throws IOException {
    if (answer instanceof Answer.Failed failed && NOT_ANSWERS.contains(failed.code())) {
      throw new IOException(failed.message());
    }
    return answer;
  }
}
