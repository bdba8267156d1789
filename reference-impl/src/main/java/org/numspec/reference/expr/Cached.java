package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.release.ExpressionTrait;

/** A constant part of a WHERE clause. Once the statement is planned, it is evaluated only once. */
final class Cached extends Computed {
  private boolean started;
  private boolean known;
  private @Nullable Object value;

  Cached(Expr constant) {
    super(constant.context, constant.type(), List.of(constant));
  }

  /** The expression itself, whether or not it is cached. */
  static Expr unwrapped(Expr expr) {
    return expr instanceof Cached ? expr.operand(0) : expr;
  }

  void start() {
    started = true;
  }

  @Override
  @Nullable Object compute() {
    if (!known) {
      value = operand(0).value();
      known = started;
    }
    return value;
  }

  @Override
  long realToInteger(double real) {
    return Conversions.uncheckedInteger(real);
  }

  @Override
  boolean textWarns() {
    return context.has(ExpressionTrait.ALL_TEXT_CONVERSIONS_WARN);
  }

  @Override
  public String sql() {
    return started ? "<cache>(" + operand(0).sql() + ")" : operand(0).sql();
  }
}
