package org.numspec.reference.expr.function.math;

import java.util.List;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** PI, which is shown with six places and computed with all of a double's. */
public final class Pi extends ScalarFunction {
  private static final SqlType TYPE = SqlType.real(6).withLength(8);

  public Pi(Context context, List<Expr> arguments) {
    super(context, "pi", TYPE, arguments);
  }

  @Override
  protected Object compute() {
    return Math.PI;
  }
}
