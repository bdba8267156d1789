package org.numspec.runner.engine.mysql;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes a FLOAT or a DOUBLE as MySQL's text protocol does. It shares no code with the reference,
 * so that a fault in one cannot hide in the other.
 */
final class RealText {
  /** A column with this many decimals or more has no fixed number of them. */
  private static final int NOT_FIXED = 31;

  private static final MathContext FLOAT_DIGITS = new MathContext(6, RoundingMode.HALF_EVEN);
  private static final int PLAIN_PLACES = 15;

  private RealText() {}

  static String ofFloat(float value, int decimals) {
    if (decimals < NOT_FIXED || !Float.isFinite(value)) {
      return ofDouble(value, decimals);
    }
    return sign(value) + free(new BigDecimal(Math.abs(value)).round(FLOAT_DIGITS));
  }

  static String ofDouble(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal shortest = shortest(Math.abs(value));
    if (decimals >= NOT_FIXED) {
      return sign(value) + free(shortest);
    }
    BigDecimal digits = shortest.scale() <= decimals ? shortest : new BigDecimal(Math.abs(value));
    return sign(value) + digits.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static String sign(double value) {
    return Math.copySign(1, value) < 0 ? "-" : "";
  }

  /** The fewest digits that read back as the same double. Java 17's toString may give more. */
  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = value < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
      // Just above a power of two there is more room than below, so the nearest may not do.
      for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }

  private static String free(BigDecimal magnitude) {
    BigDecimal number = magnitude.stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    if (exponent >= -PLAIN_PLACES && (exponent < PLAIN_PLACES || number.scale() > 0)) {
      return number.toPlainString();
    }
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
