package org.numspec.reference.expr.function.math;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Exponentials;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;

/** POW. */
public final class Power extends RealFunction {
  public Power(Context context, List<Expr> arguments) {
    super(context, "pow", arguments);
  }

  @Override
  protected @Nullable Object compute() {
    Double base = operand(0).real();
    if (base == null && !context.has(FunctionTrait.NULL_OPERAND_ENDS_FUNCTION)) {
      operand(1).real();
    }
    return base == null || givesUp() ? null : apply(base);
  }

  @Override
  @Nullable Double apply(double base) {
    Double exponent = operand(1).real();
    return exponent == null || givesUp()
        ? null
        : finite(Exponentials.power(base, exponent).rounded());
  }
}
