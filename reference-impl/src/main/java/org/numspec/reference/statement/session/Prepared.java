package org.numspec.reference.statement.session;

import java.util.List;
import org.numspec.reference.diagnostics.SessionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.function.Functions;
import org.numspec.reference.expr.variable.ParameterBinding;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Markers;
import org.numspec.reference.settings.SentValue;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.Value;
import org.numspec.reference.statement.change.Changes;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.SessionStatement;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.syntax.StatementParser;
import org.numspec.reference.table.Schema;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;

/**
 * A prepared statement.
 *
 * @param settings those under which it was prepared, which go on deciding how its text is read
 */
public record Prepared(String sql, Settings settings, Markers markers) {
  /** Parses and resolves the statement, with the errors and warnings that those raise. */
  public static Prepared of(Context context, Schema schema, String sql) {
    StatementParser.Template template = StatementParser.template(sql, context, Functions.TABLE);
    if (!isPreparable(template.statement())) {
      throw SessionCondition.NOT_PREPARABLE.error();
    }
    return of(context, schema, sql, template);
  }

  public static Prepared of(
      Context context, Schema schema, String sql, StatementParser.Template template) {
    Markers markers = new Markers(template.markers());
    resolve(context.with(markers), schema, template);
    return new Prepared(sql, context.settings(), markers);
  }

  public static boolean isPreparable(Statement statement) {
    return !(statement instanceof SessionStatement.Prepare
        || statement instanceof SessionStatement.Execute
        || statement instanceof SessionStatement.Deallocate
        || statement instanceof SessionStatement.ShowWarnings);
  }

  private static void resolve(Context context, Schema schema, StatementParser.Template template) {
    Statement statement = template.statement();
    if (statement instanceof Query query) {
      RowSource.of(context, schema, query);
    } else if (statement instanceof SessionStatement.SelectInto into) {
      Assignments.resolve(context, schema, into);
    } else if (statement instanceof SessionStatement.SetVariables set) {
      Assignments.resolve(context, schema, set);
    } else if (statement instanceof SessionStatement.Do values) {
      values.values().forEach(node -> Assignments.resolve(context, schema, node));
    } else if (statement instanceof Change change) {
      Changes.check(context, schema, change);
    } else if (template.markers() > 0) {
      throw new UnsupportedSql("a parameter in this kind of statement");
    }
    context.diagnostics().stopIfFailed();
  }

  /** The statement, read again without the warnings that reading it has raised already. */
  public Statement statement(Context context) {
    return StatementParser.template(sql, context.silenced().with(settings), Functions.TABLE)
        .statement();
  }

  /** The context in which to run it with these values. */
  public Context bound(Context context, List<Value> values, boolean fromVariables) {
    if (values.size() != markers.count()) {
      throw SessionCondition.BAD_ARGUMENTS.error(fromVariables ? "EXECUTE" : "mysqld_stmt_execute");
    }
    Context marked = context.with(markers);
    ParameterBinding.bind(marked, values, fromVariables);
    return marked;
  }

  /** A client's parameter, as a server reads it off the wire. */
  public static Value valueOf(Context context, SentValue parameter) {
    String text = parameter.text();
    if (text == null) {
      return Value.NULL;
    }
    try {
      return switch (parameter.kind()) {
        case INTEGER ->
            Value.number(
                Kind.INTEGER,
                parameter.unsigned(),
                parameter.unsigned() ? Long.parseUnsignedLong(text) : Long.parseLong(text));
        case DECIMAL ->
            Value.number(Kind.DECIMAL, false, exact(Conversions.readDecimal(context, text), text));
        case REAL -> Value.number(Kind.REAL, false, exact(NumberReader.real(text), text));
        case TEXT -> new Value(Kind.TEXT, false, Charset.TEXT, Bytes.encode(text));
      };
    } catch (NumberFormatException e) {
      throw new UnsupportedSql("the parameter '" + text + "' as " + parameter.kind());
    }
  }

  private static <T extends Number> T exact(Reading<T> reading, String text) {
    if (reading.flaw() != Reading.Flaw.NONE) {
      throw new NumberFormatException(text);
    }
    return reading.value();
  }
}
