package org.numspec.reference.expr.function.math;

import java.math.BigDecimal;
import java.util.List;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** INTERVAL(n, bounds): how many of the ascending bounds n has reached. */
public final class Interval extends ScalarFunction {
  /** So many constant bounds are read once and then searched by halves. */
  private static final int MANY = 7;

  private final boolean halves;

  public Interval(Context context, List<Expr> arguments) {
    super(context, "interval", SqlType.integer(false, 2), arguments);
    List<Expr> bounds = arguments.subList(1, arguments.size());
    this.halves =
        bounds.size() >= MANY && Lists.all(bounds, bound -> bound.isConstant() && !bound.isNull());
  }

  @Override
  public boolean isNullable() {
    return false;
  }

  @Override
  protected Object compute() {
    Object value = operand(0).read(isExact(operand(0)) ? Kind.DECIMAL : Kind.REAL);
    if (value == null) {
      return -1L;
    }
    int reached = 0;
    int beyond = operands.size();
    while (reached + 1 < beyond) {
      int next = halves ? (reached + beyond + 1) / 2 : reached + 1;
      if (isAbove(operand(next), (Number) value)) {
        beyond = next;
      } else {
        reached = next;
      }
    }
    return (long) reached;
  }

  private static boolean isAbove(Expr bound, Number value) {
    if (value instanceof BigDecimal exact && isExact(bound)) {
      BigDecimal limit = bound.decimal();
      return limit != null && limit.compareTo(exact) > 0;
    }
    Double limit = bound.real();
    return limit != null && limit > value.doubleValue();
  }

  private static boolean isExact(Expr expr) {
    return expr.type().kind() == Kind.INTEGER || expr.type().kind() == Kind.DECIMAL;
  }
}
