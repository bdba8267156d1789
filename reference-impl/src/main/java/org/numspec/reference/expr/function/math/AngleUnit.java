package org.numspec.reference.expr.function.math;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** DEGREES and RADIANS, which multiply by a rounded factor. */
public final class AngleUnit extends ScalarFunction {
  private final double factor;

  private AngleUnit(Context context, String name, double factor, List<Expr> arguments) {
    super(context, name, SqlType.DOUBLE, arguments);
    this.factor = factor;
  }

  public static Expr degrees(Context context, List<Expr> arguments) {
    return new AngleUnit(context, "degrees", 180 / Math.PI, arguments);
  }

  public static Expr radians(Context context, List<Expr> arguments) {
    return new AngleUnit(context, "radians", Math.PI / 180, arguments);
  }

  @Override
  protected @Nullable Object compute() {
    Double value = operand(0).real();
    // Adding zero loses the sign of a zero, as on a server.
    return value == null ? null : finite(value * factor + 0.0);
  }
}
