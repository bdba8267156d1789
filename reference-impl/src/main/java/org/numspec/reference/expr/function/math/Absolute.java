package org.numspec.reference.expr.function.math;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.expr.operator.Signs;
import org.numspec.reference.number.Integers;
import org.numspec.reference.settings.Context;

/** ABS. */
public final class Absolute extends ScalarFunction {
  public Absolute(Context context, List<Expr> arguments) {
    super(
        context,
        "abs",
        Signs.likeOperand(arguments.get(0)).withUnsigned(arguments.get(0).isUnsigned()),
        arguments);
  }

  @Override
  protected @Nullable Object compute() {
    Object value = operand(0).read(type().kind());
    if (value instanceof Long bits) {
      return fitting(Integers.exact(bits, isUnsigned()).abs());
    }
    if (value instanceof Double real) {
      return Math.abs(real);
    }
    return value == null ? null : ((BigDecimal) value).abs();
  }

  @Override
  public Expr passedOn() {
    return operand(0);
  }
}
