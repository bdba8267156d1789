package org.numspec.runner.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.numspec.reference.Outcome;
import org.numspec.reference.Release;
import org.numspec.reference.Session;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Warning;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;

/** The bundled model as a target. */
record ReferenceTarget(Release release) implements Target {
  private static final Set<String> CAPABILITIES =
      Set.of(
          Capabilities.WARNINGS,
          Capabilities.SQL_MODE,
          Capabilities.LOCAL_FILES,
          Capabilities.SERVER_FILES,
          Capabilities.PARAMETERS,
          Capabilities.MYISAM,
          Capabilities.MEMORY);

  @Override
  public String version() {
    return release.label();
  }

  @Override
  public Set<String> capabilities() {
    return CAPABILITIES;
  }

  @Override
  public TargetSession openSession() {
    Session session = Session.open(release);
    return new TargetSession() {
      @Override
      public Answer execute(String sql) {
        return answer(session.execute(sql));
      }

      @Override
      public Answer execute(String sql, List<Parameter> parameters) {
        return answer(
            session.executePrepared(sql, parameters.stream().map(ReferenceTarget::bound).toList()));
      }

      @Override
      public void provideFile(String name, String content) {
        session.provideFile(name, content);
      }
    };
  }

  private static org.numspec.reference.Parameter bound(Parameter parameter) {
    return new org.numspec.reference.Parameter(
        org.numspec.reference.Parameter.Type.valueOf(parameter.type().name()), parameter.text());
  }

  private static Answer answer(Outcome outcome) {
    if (outcome instanceof Outcome.Rows rows) {
      List<Column> columns = new ArrayList<>(rows.columns().size());
      for (Outcome.Column column : rows.columns()) {
        columns.add(new Column(column.name(), column.type(), column.width()));
      }
      return new Answer.Rows(columns, rows.rows(), warnings(rows.warnings()));
    }
    if (outcome instanceof Outcome.Done done) {
      return new Answer.Done(done.affected(), warnings(done.warnings()));
    }
    if (outcome instanceof Outcome.Failed failed) {
      return new Answer.Failed(failed.code(), failed.sqlState(), failed.message());
    }
    return new Answer.Unsupported(((Outcome.Unsupported) outcome).reason());
  }

  private static List<Warning> warnings(List<Outcome.Warning> raised) {
    List<Warning> warnings = new ArrayList<>(raised.size());
    for (Outcome.Warning warning : raised) {
      warnings.add(new Warning(warning.level(), warning.code(), warning.message()));
    }
    return warnings;
  }
}
