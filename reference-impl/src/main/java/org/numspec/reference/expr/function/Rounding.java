package org.numspec.reference.expr.function;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;

/** ROUND and TRUNCATE. Exact values round half away from zero; doubles round half to even. */
public final class Rounding extends Operation {
  private static final int BIGINT_DIGITS = 20;
  private static final int LARGEST_DOUBLE_EXPONENT = 308;

  public Rounding(Context context, Operator operator, Expr operand, Expr places) {
    super(
        context,
        operator,
        RoundingTypes.of(context, operator == Operator.TRUNCATE, operand, places),
        List.of(operand, places));
  }

  @Override
  protected @Nullable Object compute() {
    Object value = operand(0).read(type().kind());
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
      return Decimals.round(decimal, Math.min(places, type().scale()), mode());
    }
    return roundReal((Double) value, places);
  }

  private long roundInteger(long bits, long places) {
    if (places >= 0) {
      return bits;
    }
    if (places <= -BIGINT_DIGITS) {
      return 0;
    }
    if (operator == Operator.TRUNCATE && !isUnsigned()) {
      // The unit is a signed BIGINT too, so 10^19 has wrapped.
      long unit = BigInteger.TEN.pow((int) -places).longValue();
      return bits / unit * unit;
    }
    BigInteger rounded =
        Integers.toDecimal(bits, isUnsigned()).setScale((int) places, mode()).toBigInteger();
    return context.has(FunctionTrait.ROUNDING_KEEPS_TYPE) ? fitting(rounded) : rounded.longValue();
  }

  private double roundReal(double value, long places) {
    if (places < -LARGEST_DOUBLE_EXPONENT || places > LARGEST_DOUBLE_EXPONENT) {
      return places < 0 ? 0 : value;
    }
    double power = NumberReader.powerOfTen((int) Math.abs(places));
    double scaled = places < 0 ? value / power : value * power;
    if (Double.isInfinite(scaled)) {
      return value;
    }
    double whole =
        operator == Operator.ROUND
            ? Math.rint(scaled)
            : value < 0 ? Math.ceil(scaled) : Math.floor(scaled);
    return places < 0 ? whole * power : whole / power;
  }

  private RoundingMode mode() {
    return operator == Operator.ROUND ? RoundingMode.HALF_UP : RoundingMode.DOWN;
  }
}
