package org.numspec.reference.expr.function.math;

import java.util.List;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Exponentials;
import org.numspec.reference.settings.Context;

/** EXP. */
public final class Exponential extends RealFunction {
  public Exponential(Context context, List<Expr> arguments) {
    super(context, "exp", arguments);
  }

  @Override
  Double apply(double exponent) {
    return finite(Exponentials.exp(exponent).rounded());
  }
}
