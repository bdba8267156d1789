package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.SqlType;

/** Changes of representation, with the warnings that they raise. */
public final class Conversions {
  public static final double TWO_TO_63 = 0x1p63;

  private static final int BOUNDED_DOUBLE_WIDTH = 22;

  private Conversions() {}

  /** Rounds half away from zero; beyond the range it warns and yields the nearest end. */
  public static long decimalToInteger(Context context, BigDecimal value, boolean unsigned) {
    BigDecimal rounded = value.setScale(0, RoundingMode.HALF_UP);
    if (rounded.signum() >= 0 && rounded.precision() <= NumberReader.LONG_DIGITS) {
      return rounded.longValue();
    }
    BigInteger whole = rounded.toBigInteger();
    if (!Integers.fits(whole, unsigned)) {
      context.warn(ExpressionCondition.TRUNCATED_VALUE, "DECIMAL", value.toPlainString());
    }
    return Integers.clamp(whole, unsigned);
  }

  /**
   * An expression's DECIMAL with the places that it is printed with: a product holds more than it
   * counts.
   */
  public static BigDecimal counted(Expr expr, BigDecimal value) {
    return expr instanceof Operation operation && operation.operator == Operator.MULTIPLY
        ? Decimals.countedPlaces(value)
        : value;
  }

  /** What x86 does without a range check: whatever does not fit becomes the lowest BIGINT. */
  public static long uncheckedInteger(double value) {
    double whole = Math.rint(value);
    return whole >= TWO_TO_63 ? Long.MIN_VALUE : (long) whole;
  }

  static BigDecimal realToDecimal(Context context, double value) {
    return bounded(context, NumberReader.decimal(value));
  }

  public static String realToText(Context context, double value, int scale) {

    if (scale < SqlType.FLOATING) {
      return DoubleText.fixed(value, scale);
    }
    return DoubleText.ofDouble(
        value,
        context.has(ConversionTrait.DOUBLE_TEXT_IS_BOUNDED)
            ? BOUNDED_DOUBLE_WIDTH
            : DoubleText.UNBOUNDED);
  }

  public static long textToInteger(Context context, String text, boolean binary, boolean warns) {
    Reading<BigInteger> reading = NumberReader.integer(text);
    if (warns && (reading.flaw() != Reading.Flaw.NONE || reading.hasTrailingText())) {
      warnTruncated(context, "INTEGER", text, binary);
    }
    return reading.value().longValue();
  }

  public static double textToReal(Context context, String text, boolean binary, boolean warns) {
    Reading<Double> reading = NumberReader.real(text);
    boolean flawed =
        reading.flaw() == Reading.Flaw.OVERFLOW
            || reading.hasTrailingText()
            || reading.value() == 0 && hasHugeExponent(context, text);
    if (warns && flawed) {
      warnTruncated(context, "DOUBLE", text, binary);
    }
    return reading.value();
  }

  public static Reading<BigDecimal> readDecimal(Context context, String text) {
    return NumberReader.decimal(text, context.has(ConversionTrait.LEADING_ZEROS_FILL_DECIMAL));
  }

  public static BigDecimal textToDecimal(Context context, String text, boolean binary) {
    Reading<BigDecimal> reading = readDecimal(context, text);
    BigDecimal value = bounded(context, reading);
    boolean flawed = reading.flaw() != Reading.Flaw.NONE || reading.hasTrailingText();
    if (reading.flaw() == Reading.Flaw.NO_DIGITS
        || flawed && context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN)) {
      warnTruncated(context, "DECIMAL", text, binary);
    }
    return value;
  }

  /** The value that was read or, with a warning, the largest DECIMAL if it overflowed. */
  public static BigDecimal bounded(Context context, Reading<BigDecimal> reading) {
    if (reading.flaw() != Reading.Flaw.OVERFLOW) {
      return reading.value();
    }
    context.warn(ExpressionCondition.TRUNCATED_VALUE, "DECIMAL", reading.value().toPlainString());
    return reading.value().signum() < 0 ? Decimals.LARGEST.negate() : Decimals.LARGEST;
  }

  public static void warnTruncated(Context context, String typeName, String text, boolean binary) {
    context.warn(ExpressionCondition.TRUNCATED_VALUE, typeName, Bytes.quoted(text, binary));
  }

  /** Text as CAST reads it. */
  public static long castToInteger(Context context, String text, boolean binary, boolean unsigned) {
    if (NumberReader.isShortInteger(text)) {
      return NumberReader.bits(text);
    }
    Reading<BigInteger> reading = NumberReader.integer(text);
    boolean trailing =
        context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN)
            ? reading.hasTrailingText()
            : !reading.rest().isEmpty();
    if (reading.flaw() != Reading.Flaw.NONE || trailing) {
      warnTruncated(context, "INTEGER", text, binary);
    }
    long bits = reading.value().longValue();
    boolean minus = text.stripLeading().startsWith("-");
    if (reading.flaw() == Reading.Flaw.NONE && (unsigned ? minus : !minus && bits < 0)) {
      context.warn(
          unsigned
              ? ExpressionCondition.CAST_TO_UNSIGNED_WRAPPED
              : ExpressionCondition.CAST_TO_SIGNED_WRAPPED,
          context.has(ConversionTrait.COMPLEMENT_WARNING_MISSPELT) ? "it's" : "its");
    }
    return bits;
  }

  private static boolean hasHugeExponent(Context context, String text) {
    int start = NumberPrefix.skip(text, 0, NumberReader.WHITE_SPACE);
    return context.has(ConversionTrait.HUGE_EXPONENT_WARNS)
        && Math.abs(NumberPrefix.scan(text, start).exponent()) / 10 >= Integer.MAX_VALUE / 10;
  }
}
