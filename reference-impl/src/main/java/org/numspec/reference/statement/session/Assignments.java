package org.numspec.reference.statement.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.SessionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.variable.VariableResolver;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.UserVariables;
import org.numspec.reference.settings.Value;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.SessionStatement;
import org.numspec.reference.table.Schema;
import org.numspec.reference.util.Lists;

/** SET, DO and SELECT ... INTO. */
public final class Assignments {
  private Assignments() {}

  /** Every value is computed before any is assigned, and an error leaves all as they were. */
  public static Settings set(Context context, Schema schema, SessionStatement.SetVariables set) {
    List<@Nullable Expr> values = resolve(context, schema, set);
    Settings settings = context.settings();
    Map<String, Value> variables = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      SessionStatement.Assignment assignment = set.assignments().get(i);
      Expr value = values.get(i);
      if (assignment instanceof SessionStatement.ToUserVariable user && value != null) {
        variables.put(UserVariables.key(user.name()), VariableResolver.valueOf(value));
      } else if (assignment instanceof SessionStatement.ToSystemVariable system) {
        settings = new SettingChange(context, settings, system.variable()).to(value);
      } else if (assignment instanceof SessionStatement.Names names) {
        settings = Connection.names(context, settings, names);
      }
      context.diagnostics().stopIfFailed();
    }
    variables.forEach(context.variables()::set);
    return settings;
  }

  /** An expression for each assignment, or null where it has none. */
  static List<@Nullable Expr> resolve(
      Context context, Schema schema, SessionStatement.SetVariables set) {
    List<@Nullable Expr> values = new ArrayList<>();
    for (SessionStatement.Assignment assignment : set.assignments()) {
      Node node = null;
      if (assignment instanceof SessionStatement.ToUserVariable user) {
        node = user.value();
      } else if (assignment instanceof SessionStatement.ToSystemVariable system) {
        node = system.value().map(Assignments::wordAsString).orElse(null);
      }
      Expr value = node == null ? null : resolve(context, schema, node);
      if (assignment instanceof SessionStatement.ToUserVariable user && value != null) {
        VariableResolver.declare(context, user.name(), value);
      }
      values.add(value);
    }
    return values;
  }

  private static Node wordAsString(Node node) {
    return node instanceof Node.Name name
        ? new Node.Literal(Node.Form.STRING, name.column())
        : node;
  }

  static Expr resolve(Context context, Schema schema, Node node) {
    if (hasAggregate(node)) {
      throw new UnsupportedSql("an aggregate in SET or DO");
    }
    return new Resolver(context, Cursor.none(context, schema).scope("field list")).resolve(node);
  }

  private static boolean hasAggregate(Node top) {
    Deque<Node> nodes = new ArrayDeque<>(List.of(top));
    while (!nodes.isEmpty() && !(nodes.peek() instanceof Node.Aggregate)) {
      nodes.addAll(nodes.pop().children());
    }
    return !nodes.isEmpty();
  }

  public static void evaluate(Context context, Schema schema, SessionStatement.Do statement) {
    for (Expr expr : Lists.map(statement.values(), node -> resolve(context, schema, node))) {
      expr.value();
      context.diagnostics().stopIfFailed();
    }
  }

  /** Gives the number of rows read. The first is assigned even if a second makes it fail. */
  public static long selectInto(Context context, Schema schema, SessionStatement.SelectInto into) {
    RowSource source = resolve(context, schema, into);
    long[] rows = {0};
    source.forEachRow(
        () -> {
          if (rows[0]++ > 0) {
            throw SessionCondition.SEVERAL_ROWS.error();
          }
          for (int i = 0; i < into.variables().size(); i++) {
            Value value = VariableResolver.valueOf(source.outputs().get(i).expr());
            context.diagnostics().stopIfFailed();
            context.variables().set(into.variables().get(i), value);
          }
        });
    if (rows[0] == 0) {
      context.warn(SessionCondition.NO_DATA);
    }
    return rows[0];
  }

  static RowSource resolve(Context context, Schema schema, SessionStatement.SelectInto into) {
    RowSource source = RowSource.of(context, schema, into.query());
    if (source.outputs().size() != into.variables().size()) {
      throw StatementCondition.UNION_COLUMN_COUNT.error();
    }
    return source;
  }
}
