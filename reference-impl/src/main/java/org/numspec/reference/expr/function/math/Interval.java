package org.numspec.reference.expr.function.math;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** INTERVAL(n, bounds): how many of the ascending bounds n has reached. */
public final class Interval extends ScalarFunction {
  /** So many constant bounds are read once and then searched by halves. */
  private static final int MANY = 8;

  private final @Nullable List<@Nullable Object> limits;
  private final boolean hidesConstants;

  public Interval(Context context, List<Expr> arguments) {
    super(context, "interval", SqlType.integer(false, 2), arguments);
    this.hidesConstants = probe(arguments);
    List<Expr> bounds = arguments.subList(1, arguments.size());
    this.limits =
        bounds.size() >= MANY && Lists.all(bounds, bound -> bound.isKnown() && !bound.isNull())
            ? Lists.map(bounds, this::limit)
            : null;
  }

  @Override
  public boolean isConstant() {
    return !hidesConstants && super.isConstant();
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
      int next = limits != null ? (reached + beyond + 1) / 2 : reached + 1;
      if (isAbove(limits == null ? limit(operand(next)) : limits.get(next - 1), (Number) value)) {
        beyond = next;
      } else {
        reached = next;
      }
    }
    return (long) reached;
  }

  private @Nullable Object limit(Expr bound) {
    return bound.read(isExact(operand(0)) && isExact(bound) ? Kind.DECIMAL : Kind.REAL);
  }

  private static boolean isAbove(@Nullable Object limit, Number value) {
    if (limit instanceof BigDecimal exact) {
      return exact.compareTo((BigDecimal) value) > 0;
    }
    return limit != null && (Double) limit > value.doubleValue();
  }

  private static boolean isExact(Expr expr) {
    return expr.type().kind() == Kind.INTEGER || expr.type().kind() == Kind.DECIMAL;
  }
}
