package org.numspec.reference.expr.variable;

import java.util.function.Function;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;

/** Turns a variable or a parameter into an expression. */
public final class VariableResolver {
  private VariableResolver() {}

  public static Expr resolve(Context context, Node node, Function<Node, Expr> operands) {
    return SystemVariableRead.named(context, ((Node.Variable) node).name());
  }
}
