package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands for an expression whose value a query may keep elsewhere: in a temporary table, or with
 * the current group. Its type stays that of the expression.
 */
public class Reference extends Expr {
  private Expr target;
  private @Nullable Supplier<String> name;

  public Reference(Expr origin) {
    this(List.of(origin));
  }

  /** The first operand is the origin. */
  protected Reference(List<Expr> operands) {
    super(operands.get(0).context, operands.get(0).type(), operands);
    this.target = operands.get(0);
  }

  /** The expression as it was resolved. */
  public static Expr origin(Expr expr) {
    return expr instanceof Reference ? origin(expr.operand(0)) : expr;
  }

  /** The expression that gives the value now. */
  public static Expr target(Expr expr) {
    return expr.getClass() == Reference.class ? target(((Reference) expr).target) : expr;
  }

  public final void pointAt(Expr other) {
    target = other;
  }

  /** From now on, messages print this name in place of the expression. */
  public final Reference printedAs(Supplier<String> printed) {
    name = printed;
    return this;
  }

  protected Expr current() {
    return target;
  }

  @Override
  public final @Nullable Long integer() {
    return current().integer();
  }

  @Override
  public final @Nullable Double real() {
    return current().real();
  }

  @Override
  public final @Nullable BigDecimal decimal() {
    return current().decimal();
  }

  @Override
  public final @Nullable String text() {
    return current().text();
  }

  @Override
  public final boolean isNull() {
    return current().isNull();
  }

  @Override
  public final String sql() {
    return name == null ? operand(0).sql() : name.get();
  }
}
