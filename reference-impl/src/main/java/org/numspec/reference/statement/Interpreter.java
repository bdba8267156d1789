package org.numspec.reference.statement;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.function.Functions;
import org.numspec.reference.release.Model;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Markers;
import org.numspec.reference.settings.SentValue;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.UserVariables;
import org.numspec.reference.settings.Value;
import org.numspec.reference.statement.change.Changes;
import org.numspec.reference.statement.definition.Definitions;
import org.numspec.reference.statement.definition.Show;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.statement.query.Views;
import org.numspec.reference.statement.session.Assignments;
import org.numspec.reference.statement.session.Connection;
import org.numspec.reference.statement.session.Doubts;
import org.numspec.reference.statement.session.Prepared;
import org.numspec.reference.statement.session.PreparedStatements;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.SessionStatement;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.syntax.StatementParser;
import org.numspec.reference.syntax.ViewStatement;
import org.numspec.reference.table.Schema;
import org.numspec.reference.util.Lists;

/** One session's state, and the dispatch of its statements. */
public final class Interpreter {
  private static final int SHORT_WARNING_LIST = 64;
  private static final int LONG_WARNING_LIST = 1024;

  private final Model release;
  private final Schema schema = new Schema();
  private final UserVariables variables = new UserVariables();
  private final PreparedStatements prepared = new PreparedStatements();
  private final Doubts doubts = new Doubts(schema, prepared);
  private Settings settings;

  /** Null after an unsupported statement. */
  private @Nullable List<Result.Warning> lastWarnings = List.of();

  public Interpreter(Model release) {
    this.release = release;
    this.settings = Settings.defaults(release);
  }

  public void provideFile(String name, String content) {
    schema.provideFile(name, content);
  }

  /** With parameters, even none, the statement is prepared first, as in the binary protocol. */
  public Result execute(String sql, @Nullable List<SentValue> parameters) {
    Context context = begin();
    Diagnostics diagnostics = context.diagnostics();
    Statement statement = null;
    Result outcome;
    try {
      doubts.check(context, sql);
      if (parameters == null || parameters.isEmpty()) {
        statement = StatementParser.parse(sql, context, Functions.TABLE);
        context = parameters == null ? context : context.with(Markers.NONE_FROM_CLIENT);
      } else {
        StatementParser.Template template = StatementParser.template(sql, context, Functions.TABLE);
        statement = template.statement();
        context = bind(context, sql, template, parameters);
      }
      if (statement instanceof SessionStatement.ShowWarnings show) {
        return warnings(show);
      }
      outcome = statement == null ? done(context, 0) : checkedRun(statement, context, sql);
    } catch (SqlError error) {
      outcome = diagnostics.record(error).outcome();
    } catch (UnsupportedSql unsupported) {
      schema.abandonStatement();
      settings = doubts.forget(context, sql, statement != null);
      lastWarnings = null;
      return unsupported.outcome();
    }
    schema.endStatement(settings);
    lastWarnings = diagnostics.raised();
    return outcome;
  }

  private Context begin() {
    Diagnostics diagnostics =
        new Diagnostics(
            SessionTrait.LONG_WARNING_LIST.in(release) ? LONG_WARNING_LIST : SHORT_WARNING_LIST);
    if (settings.dropsNotes()) {
      diagnostics.dropNotes();
    }
    variables.beginStatement();
    return new Context(release, settings, diagnostics, variables, Markers.NONE);
  }

  private Context bind(
      Context context, String sql, StatementParser.Template template, List<SentValue> parameters) {
    List<Value> values = Lists.map(parameters, each -> Prepared.valueOf(context, each));
    return Prepared.of(context.silenced(), schema, sql, template).bound(context, values, false);
  }

  private Result warnings(SessionStatement.ShowWarnings show) {
    if (lastWarnings == null) {
      throw new UnsupportedSql("the warnings of a statement that was unsupported");
    }
    return Show.warnings(
        lastWarnings.stream()
            .filter(warning -> !show.errorsOnly() || warning.level().equals("Error"))
            .skip(show.offset())
            .limit(show.limit())
            .toList());
  }

  private Result checkedRun(Statement statement, Context context, String sql) {
    // SET is how settings become known again.
    boolean plain =
        settings.changed().isEmpty() || statement instanceof SessionStatement.SetVariables;
    if (!plain) {
      settings.requireKnown();
      Connection.checkStatement(settings, sql);
    }
    Result outcome = run(statement, context);
    context.diagnostics().stopIfFailed();
    if (!plain) {
      Connection.checkAnswer(settings, outcome);
    }
    // Failing a test for an interface is slow, so a query is ruled out first.
    if (!(statement instanceof Query) && statement instanceof Definition) {
      doubts.noteDefinition(context, sql);
    }
    return outcome;
  }

  private Result run(Statement statement, Context context) {
    if (statement instanceof Query query) {
      return RowSource.of(context, schema, query).outcome(context);
    } else if (statement instanceof Change change) {
      return Changes.run(context, schema, change);
    } else if (statement instanceof Definition definition) {
      return Definitions.run(context, schema, definition);
    } else if (statement instanceof SessionStatement.SelectInto into) {
      return done(context, Assignments.selectInto(context, schema, into));
    } else if (statement instanceof SessionStatement.Execute execute) {
      return executeNamed(execute, context);
    } else if (statement instanceof SessionStatement.SetVariables set) {
      settings = Assignments.set(context, schema, set);
    } else if (statement instanceof SessionStatement.Do values) {
      Assignments.evaluate(context, schema, values);
    } else if (statement instanceof SessionStatement.Prepare prepare) {
      prepared.prepare(context, schema, prepare);
    } else if (statement instanceof SessionStatement.Deallocate deallocate) {
      prepared.deallocate(deallocate.name());
    } else {
      Views.run(context, schema, (ViewStatement) statement);
    }
    return done(context, 0);
  }

  private Result executeNamed(SessionStatement.Execute execute, Context context) {
    Prepared statement = prepared.get(execute.name(), "EXECUTE");
    List<Value> values =
        Lists.map(
            execute.variables(),
            name -> Objects.requireNonNullElse(variables.get(name), Value.NULL));
    return run(statement.statement(context), statement.bound(context, values, true));
  }

  private static Result done(Context context, long affected) {
    return new Result.Done(affected, context.diagnostics().raised());
  }
}
