package org.numspec.reference.statement.session;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Kind;

/** SET. Either every assignment takes effect or none does. */
public final class Variables {
  private Variables() {}

  public static Settings set(Context context, Statement.SetVariables statement) {
    Settings defaults = Settings.defaults(context.release());
    Set<SqlMode> modes = context.settings().modes();
    int increment = context.settings().divisionIncrement();
    for (Statement.Setting setting : statement.settings()) {
      Optional<Expr> value = setting.value().map(node -> resolve(context, node));
      if (setting.name().column().equals("sql_mode")) {
        modes = value.map(expr -> modes(context, expr)).orElse(defaults.modes());
      } else {
        increment =
            value.map(expr -> increment(context, expr)).orElse(defaults.divisionIncrement());
      }
    }
    return context
        .settings()
        .with(modes)
        .with(SystemVariable.DIV_PRECISION_INCREMENT, (long) increment);
  }

  /** A bare word is a string here. */
  private static Expr resolve(Context context, Node node) {
    Node value =
        node instanceof Node.Name name ? new Node.Literal(Node.Form.STRING, name.column()) : node;
    return new Resolver(context, Cursor.none(context).scope("field list")).resolve(value);
  }

  private static Set<SqlMode> modes(Context context, Expr value) {
    if (value.type().kind() == Kind.DECIMAL || value.type().kind() == Kind.REAL) {
      throw StatementCondition.BAD_VARIABLE_TYPE.error("sql_mode");
    }
    String text = value.text();
    if (text == null) {
      throw StatementCondition.BAD_VARIABLE_VALUE.error("sql_mode", "NULL");
    }
    Set<SqlMode> modes = EnumSet.noneOf(SqlMode.class);
    if (value.type().kind() == Kind.INTEGER) {
      if (text.equals("0")) {
        return modes;
      }
      throw new UnsupportedSql("sql_mode as a number");
    }
    for (String name : Bytes.decode(text).stripTrailing().split(",")) {
      if (SqlMode.isLegacy(name, context.release())) {
        throw new UnsupportedSql("sql_mode " + name);
      }
      if (!name.isEmpty()) {
        modes.addAll(
            SqlMode.named(name, context.release())
                .orElseThrow(() -> StatementCondition.BAD_VARIABLE_VALUE.error("sql_mode", name))
                .expand(context.release()));
      }
    }
    return modes;
  }

  private static int increment(Context context, Expr value) {
    String name = "div_precision_increment";
    if (value.type().kind() != Kind.INTEGER) {
      throw StatementCondition.BAD_VARIABLE_TYPE.error(name);
    }
    BigInteger wanted =
        Integers.exact(Objects.requireNonNullElse(value.integer(), 0L), value.type().unsigned());
    BigInteger allowed = wanted.max(BigInteger.ZERO).min(BigInteger.valueOf(Decimals.MAX_SCALE));
    if (!allowed.equals(wanted)) {
      if (context.has(SqlMode.STRICT_ALL_TABLES)) {
        throw StatementCondition.BAD_VARIABLE_VALUE.error(name, wanted);
      }
      context.warn(StatementCondition.VARIABLE_CLIPPED, name, wanted);
    }
    return allowed.intValue();
  }
}
