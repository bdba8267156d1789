package org.numspec.reference.expr.function.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Doubles;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;

/** ROUND and TRUNCATE. Exact values round half away from zero; doubles round half to even. */
public final class Rounding extends ScalarFunction {
  private static final int BIGINT_DIGITS = 20;

  private final boolean truncates;

  private Rounding(Context context, boolean truncates, Expr operand, Expr places) {
    super(
        context,
        truncates ? "truncate" : "round",
        RoundingTypes.of(context, truncates, operand, places),
        List.of(operand, places));
    this.truncates = truncates;
  }

  public static Expr round(Context context, List<Expr> arguments) {
    return new Rounding(
        context,
        false,
        arguments.get(0),
        arguments.size() > 1 ? arguments.get(1) : Literal.ofInteger(context, 0, false));
  }

  public static Expr truncate(Context context, List<Expr> arguments) {
    return new Rounding(context, true, arguments.get(0), arguments.get(1));
  }

  @Override
  protected @Nullable Object compute() {
    Object value = operand(0).read(type().kind());
    if (!(value instanceof BigDecimal) && givesUp()) {
      return null;
    }
    Long places =
        value == null && context.has(FunctionTrait.NULL_OPERAND_ENDS_FUNCTION)
            ? null
            : RoundingTypes.places(operand(1));
    if (value == null || places == null) {
      return null;
    }
    if (value instanceof Long bits) {
      return givesUp() ? 0L : roundInteger(bits, places);
    }
    if (value instanceof BigDecimal decimal) {
      return roundDecimal(decimal, places);
    }
    return Doubles.round((Double) value, places, truncates);
  }

  private @Nullable BigDecimal roundDecimal(BigDecimal value, long places) {
    BigDecimal rounded = Decimals.round(value, Math.min(places, type().scale()), mode());
    if (Decimals.integerDigits(rounded) <= Decimals.CAPACITY) {
      return rounded;
    }
    context.warn(ExpressionCondition.TRUNCATED_VALUE, "DECIMAL", value.toPlainString());
    return null;
  }

  private long roundInteger(long bits, long places) {
    if (places >= 0) {
      return bits;
    }
    if (places <= -BIGINT_DIGITS) {
      return 0;
    }
    if (truncates && !isUnsigned()) {
      // The unit is a signed BIGINT too, so 10^19 has wrapped.
      long unit = BigInteger.TEN.pow((int) -places).longValue();
      return bits / unit * unit;
    }
    BigInteger rounded =
        Integers.toDecimal(bits, isUnsigned()).setScale((int) places, mode()).toBigInteger();
    return context.has(FunctionTrait.ROUNDING_KEEPS_TYPE) ? fitting(rounded) : rounded.longValue();
  }

  private RoundingMode mode() {
    return truncates ? RoundingMode.DOWN : RoundingMode.HALF_UP;
  }
}
