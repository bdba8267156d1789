package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** An expression that is computed in the kind of its type, and converted when read as another. */
public abstract class Computed extends Expr {
  protected Computed(Context context, SqlType type) {
    super(context, type);
  }

  protected Computed(Context context, SqlType type, List<Expr> operands) {
    super(context, type, operands);
  }

  /** The value in the kind of this expression's type: a Long, BigDecimal, Double or String. */
  protected abstract @Nullable Object compute();

  @Override
  public @Nullable Long integer() {
    Object value = compute();
    if (value instanceof BigDecimal decimal) {
      return Conversions.decimalToInteger(
          context, Conversions.counted(this, decimal), isUnsigned());
    }
    if (value instanceof Double real) {
      long bits = realToInteger(real);
      return bits == 0 && overflowsInteger(real) && isNullable() ? null : bits;
    }
    if (value instanceof String text) {
      return Conversions.textToInteger(context, text, type().binary(), textWarns());
    }
    return (Long) value;
  }

  @Override
  public @Nullable Double real() {
    Object value = compute();
    if (value instanceof Long integer) {
      return Integers.toDouble(integer, isUnsigned());
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.doubleValue();
    }
    if (value instanceof String text) {
      return Conversions.textToReal(context, text, type().binary(), textWarns());
    }
    return (Double) value;
  }

  @Override
  public @Nullable BigDecimal decimal() {
    Object value = compute();
    if (isLostInConversion(value)) {
      return null;
    }
    if (value instanceof Long integer) {
      return Integers.toDecimal(integer, isUnsigned());
    }
    if (value instanceof Double real) {
      return Conversions.realToDecimal(context, real);
    }
    if (value instanceof String text) {
      BigDecimal read = textToDecimal(text);
      return givesUp() ? null : read;
    }
    return (BigDecimal) value;
  }

  @Override
  public @Nullable String text() {
    Object value = compute();
    if (isLostInConversion(value) && isNullable()) {
      return null;
    }
    if (value instanceof Long integer) {
      return Integers.toText(integer, isUnsigned());
    }
    if (value instanceof BigDecimal decimal) {
      return decimalToText(decimal);
    }
    if (value instanceof Double real) {
      return realToText(real);
    }
    return (String) value;
  }

  protected long realToInteger(double value) {
    return overflowsInteger(value) ? integerOverflow() : Conversions.uncheckedInteger(value);
  }

  private boolean overflowsInteger(double value) {
    return (value < -Conversions.TWO_TO_63 || value >= Conversions.TWO_TO_63)
        && context.has(ConversionTrait.DOUBLE_TO_INTEGER_CHECKED);
  }

  protected String realToText(double value) {
    return Conversions.realToText(context, value, type().scale());
  }

  protected String decimalToText(BigDecimal value) {
    return Decimals.toText(Decimals.round(value, type().scale(), RoundingMode.HALF_UP));
  }

  /** Whether text that is not wholly a number warns when read as an integer or a double. */
  protected boolean textWarns() {
    return false;
  }

  protected BigDecimal textToDecimal(String text) {
    Reading<BigDecimal> reading = Conversions.readDecimal(context, text);
    if (reading.flaw() == Reading.Flaw.NO_DIGITS) {
      context.warn(ExpressionCondition.INCORRECT_VALUE, "DECIMAL", "0", "", -1);
    }
    return Conversions.bounded(context, reading);
  }

  protected final double finite(double value) {
    if (!Double.isFinite(value)) {
      overflow("DOUBLE");
      return 0;
    }
    return value;
  }

  protected final long fitting(BigInteger value) {
    return Integers.fits(value, isUnsigned()) ? value.longValue() : integerOverflow();
  }

  /** Fails the statement. A server goes on with the largest DECIMAL. */
  protected final BigDecimal decimalOverflow() {
    overflow("DECIMAL");
    return Decimals.LARGEST;
  }

  /**
   * What is left of an expression that was abandoned: NULL if its type allows that, or else zero.
   */
  protected final <T> @Nullable T nullOr(T zero) {
    return isNullable() ? null : zero;
  }

  /** Whether a function's integer or double is not converted, since the statement has failed. */
  private boolean isLostInConversion(@Nullable Object value) {
    return givesUp() && (value instanceof Long || value instanceof Double) && !operands.isEmpty();
  }
}
