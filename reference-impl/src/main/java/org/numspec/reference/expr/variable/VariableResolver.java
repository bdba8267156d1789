package org.numspec.reference.expr.variable;

import java.util.function.Function;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.settings.Value;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** Turns a variable or a parameter into an expression. */
public final class VariableResolver {
  private VariableResolver() {}

  public static Expr resolve(Context context, Node node, Function<Node, Expr> operands) {
    if (node instanceof Node.Parameter parameter) {
      return new ParameterRead(context, parameter.index());
    }
    if (node instanceof Node.UserVariable variable) {
      Node assigned = variable.assigned();
      return assigned == null
          ? UserVariableRead.of(context, variable.name())
          : new UserVariableAssignment(context, variable.name(), operands.apply(assigned));
    }
    return SystemVariableRead.of(
        context, SystemVariable.named(((Node.Variable) node).name()).orElseThrow());
  }

  /** The expression, as the value for a column of this type. Text is then stored as text. */
  public static Expr expecting(Expr expr, SqlType type) {
    return expr instanceof ParameterRead marker && marker.held().content() instanceof String
        ? marker.asText()
        : Untyped.in(type, expr);
  }

  /** What a variable holds after it is set to this expression. */
  public static Value valueOf(Expr expr) {
    SqlType type = expr.type();
    if (type.dataType().isCarried()) {
      throw new UnsupportedSql("a " + type.dataType() + " in a variable");
    }
    Object content = expr.value();
    boolean unsigned = type.kind() == Kind.INTEGER && type.unsigned() && content != null;
    return new Value(type.kind(), unsigned, type.charset(), content);
  }

  /** Makes the variable that this expression is to be assigned to, if there is none yet. */
  public static void declare(Context context, String name, Expr expr) {
    context
        .variables()
        .declare(name, expr.type().kind() == Kind.TEXT ? expr.type().charset() : Charset.TEXT);
  }
}
