package org.numspec.reference.expr.function.math;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Trigonometry;
import org.numspec.reference.settings.Context;

/** The trigonometric functions and their inverses. */
public final class Circular extends RealFunction {
  /** The functions, by the names that messages print. */
  public enum Ratio {
    SIN,
    COS,
    TAN,
    COT,
    ASIN,
    ACOS,
    ATAN;

    public Expr of(Context context, List<Expr> arguments) {
      return new Circular(context, this, arguments);
    }
  }

  private final Ratio ratio;

  private Circular(Context context, Ratio ratio, List<Expr> arguments) {
    super(context, ratio.name().toLowerCase(Locale.ROOT), arguments);
    this.ratio = ratio;
  }

  @Override
  @Nullable Double apply(double value) {
    return switch (ratio) {
      case SIN -> Trigonometry.sin(value).rounded();
      case COS -> Trigonometry.cos(value).rounded();
      case TAN -> Trigonometry.tan(value).rounded();
      case COT -> finite(1 / Trigonometry.tan(value).rounded());
      case ASIN -> Math.abs(value) > 1 ? null : Trigonometry.asin(value).rounded();
      case ACOS -> Math.abs(value) > 1 ? null : Trigonometry.acos(value).rounded();
      case ATAN -> direction(value);
    };
  }

  private @Nullable Double direction(double up) {
    Double across = operands.size() > 1 ? operand(1).real() : Double.valueOf(1);
    return across == null ? null : Trigonometry.atan(up, across).rounded();
  }
}
