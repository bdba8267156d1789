package org.numspec.reference.expr.function.math;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;

/** SQRT, which every processor rounds correctly. */
public final class SquareRoot extends RealFunction {
  public SquareRoot(Context context, List<Expr> arguments) {
    super(context, "sqrt", arguments);
  }

  @Override
  @Nullable Double apply(double value) {
    return value < 0 ? null : Math.sqrt(value);
  }
}
