package org.numspec.reference.expr.function.math;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** SIGN, which reads its operand as a double. */
public final class Sign extends ScalarFunction {
  public Sign(Context context, List<Expr> arguments) {
    super(context, "sign", SqlType.integer(false, SqlType.BIGINT_LENGTH), arguments);
  }

  @Override
  protected @Nullable Object compute() {
    Double value = operand(0).real();
    return value == null ? null : (long) Math.signum(value);
  }
}
