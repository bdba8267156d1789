package org.numspec.reference.statement;

import java.util.List;
import org.numspec.reference.Outcome;
import org.numspec.reference.Release;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Markers;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.UserVariables;
import org.numspec.reference.statement.change.Inserter;
import org.numspec.reference.statement.change.Loader;
import org.numspec.reference.statement.change.Updates;
import org.numspec.reference.statement.definition.Alteration;
import org.numspec.reference.statement.definition.Definitions;
import org.numspec.reference.statement.definition.Show;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.statement.query.Views;
import org.numspec.reference.statement.session.Variables;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.syntax.StatementParser;
import org.numspec.reference.syntax.ViewStatement;
import org.numspec.reference.table.Schema;

/** One session's state, and the dispatch of its statements. */
public final class Interpreter {
  private static final int SHORT_WARNING_LIST = 64;
  private static final int LONG_WARNING_LIST = 1024;

  private final Release release;
  private final Schema schema = new Schema();
  private final UserVariables variables = new UserVariables();
  private Settings settings;
  private List<Outcome.Warning> lastWarnings = List.of();

  public Interpreter(Release release) {
    this.release = release;
    this.settings = Settings.defaults(release);
  }

  public void provideFile(String name, String content) {
    schema.provideFile(name, content);
  }

  public Outcome execute(String sql) {
    Diagnostics diagnostics =
        new Diagnostics(
            SessionTrait.LONG_WARNING_LIST.in(release) ? LONG_WARNING_LIST : SHORT_WARNING_LIST);
    Context context = new Context(release, settings, diagnostics, variables, Markers.NONE);
    Outcome outcome;
    try {
      Statement statement = StatementParser.parse(sql, context);
      if (statement instanceof Statement.ShowWarnings show) {
        return Show.warnings(
            lastWarnings.stream().skip(show.offset()).limit(show.limit()).toList());
      }
      if (statement instanceof Definition) {
        schema.engineMix().commitAfterStatement();
      }
      outcome = run(statement, context);
      diagnostics.stopIfFailed();
    } catch (SqlError error) {
      outcome = diagnostics.record(error).outcome();
    } catch (UnsupportedSql unsupported) {
      return unsupported.outcome();
    }
    schema.engineMix().endStatement();
    lastWarnings = diagnostics.raised();
    return outcome;
  }

  private Outcome run(Statement statement, Context context) {
    if (statement instanceof Query query) {
      return RowSource.of(context, schema, query).outcome(context);
    }
    if (statement instanceof ViewStatement view) {
      schema.engineMix().commitAfterStatement();
      Views.run(context, schema, view);
      return new Outcome.Done(0, context.diagnostics().raised());
    }
    if (statement instanceof Definition.ShowColumns show) {
      return Show.columns(context, schema.table(show.table()).layout());
    }
    long affected = change(statement, context);
    return new Outcome.Done(affected, context.diagnostics().raised());
  }

  private long change(Statement statement, Context context) {
    if (statement instanceof Change.Insert insert) {
      return new Inserter(context, schema, insert).run();
    }
    if (statement instanceof Change.Update update) {
      return Updates.update(context, schema, update);
    }
    if (statement instanceof Change.Delete delete) {
      return Updates.delete(context, schema, delete);
    }
    if (statement instanceof Change.LoadData load) {
      return new Loader(context, schema, load).run();
    }
    if (statement instanceof Definition.AlterTable alter) {
      return new Alteration(context, schema, alter).run();
    }
    if (statement instanceof Definition.CreateTable create) {
      Definitions.create(context, schema, create);
    } else if (statement instanceof Definition.DropTable drop) {
      Definitions.drop(context, schema, drop);
    } else {
      settings = Variables.set(context, (Statement.SetVariables) statement);
    }
    return 0;
  }
}
