package org.numspec.reference.expr.function.math;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/**
 * A function from doubles to a double, which is declared nullable whatever its arguments. But for
 * SQRT, a server has these from its C library, so their last digit may differ.
 */
abstract class RealFunction extends ScalarFunction {
  RealFunction(Context context, String name, List<Expr> arguments) {
    super(context, name, SqlType.DOUBLE, arguments);
  }

  /** The result, once the first argument has been read and is not NULL. */
  abstract @Nullable Double apply(double first);

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  protected @Nullable Object compute() {
    Double first = operand(0).real();
    return first == null ? null : apply(first);
  }
}
