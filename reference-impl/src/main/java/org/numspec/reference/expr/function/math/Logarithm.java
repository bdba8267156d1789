package org.numspec.reference.expr.function.math;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Exponentials;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;

/** LN, LOG, LOG2 and LOG10. */
public final class Logarithm extends RealFunction {
  /** The functions, by the names that messages print. */
  public enum Base {
    LN,
    /** Natural, or with two arguments to the base of the first. */
    LOG,
    LOG2,
    LOG10;

    public Expr of(Context context, List<Expr> arguments) {
      return new Logarithm(context, this, arguments);
    }
  }

  private final Base base;

  private Logarithm(Context context, Base base, List<Expr> arguments) {
    super(context, base.name().toLowerCase(Locale.ROOT), arguments);
    this.base = base;
  }

  @Override
  @Nullable Double apply(double first) {
    if (first <= 0) {
      return invalid();
    }
    if (operands.size() > 1) {
      return toBase(first);
    }
    return switch (base) {
      case LN, LOG -> Exponentials.log(first).rounded();
      case LOG2 ->
          context.has(FunctionTrait.LOG2_DIVIDES)
              ? quotient(first, 2)
              : Exponentials.log2(first).rounded();
      case LOG10 -> Exponentials.log10(first);
    };
  }

  private @Nullable Double toBase(double chosen) {
    Double value = operand(1).real();
    if (value == null) {
      return null;
    }
    if (value <= 0 || chosen == 1) {
      return invalid();
    }
    return quotient(value, chosen);
  }

  private static double quotient(double value, double chosen) {
    return Exponentials.log(value).rounded() / Exponentials.log(chosen).rounded();
  }

  private @Nullable Double invalid() {
    context.warn(ExpressionCondition.BAD_LOGARITHM);
    return null;
  }
}
