package org.numspec.reference.number;

import java.math.BigDecimal;

/**
 * Powers and logarithms, to more digits than a double has. Rounded, they are what the servers' C
 * library all but always gives; {@link Math}'s are often one unit in the last place away.
 */
public final class Exponentials {
  private static final Wide LOG_OF_TWO = new Wide(0.6931471805599453, 2.3190468138462996e-17);
  private static final int TERMS = 24;

  /** The common logarithm of two, split so that a multiple of its first part is exact. */
  private static final Wide LOG10_OF_TWO = new Wide(0.30102999566361177, 3.694239077158931e-13);

  private static final double LOG10_OF_E = 0.4342944819032518;

  private Exponentials() {}

  public static Wide exp(double exponent) {
    double estimate = StrictMath.exp(exponent);
    return Double.isFinite(estimate) && estimate != 0 ? exp(Wide.of(exponent)) : Wide.of(estimate);
  }

  public static Wide power(double base, double exponent) {
    double estimate = StrictMath.pow(base, exponent);
    if (!Double.isFinite(estimate) || estimate == 0 || exponent == 0 || Math.abs(base) == 1) {
      return Wide.of(estimate);
    }
    Wide magnitude = exp(log(Math.abs(base)).times(exponent));
    return estimate < 0 ? magnitude.negated() : magnitude;
  }

  /** The natural logarithm of a positive number. */
  public static Wide log(double value) {
    int twos = (int) Math.rint(Math.log(value) / LOG_OF_TWO.high());
    Wide nearOne = Wide.of(Math.scalb(value, -twos));
    // Twice the series for the inverse hyperbolic tangent of (x - 1) / (x + 1).
    Wide term = nearOne.minus(Wide.ONE).over(nearOne.plus(Wide.ONE));
    Wide square = term.times(term);
    Wide sum = term;
    for (int n = 1; n < TERMS; n++) {
      term = term.times(square);
      sum = sum.plus(term.over(Wide.of(2 * n + 1)));
    }
    return sum.times(2).plus(LOG_OF_TWO.times(twos));
  }

  public static Wide log2(double value) {
    return log(value).over(LOG_OF_TWO);
  }

  /** The C library puts this one together from doubles, and so is less close. */
  public static double log10(double value) {
    int twos = Math.getExponent(value * (value < 1 ? 0x1p54 : 1)) - (value < 1 ? 53 : 0);
    double rest = LOG10_OF_E * log(Math.scalb(value, -twos)).rounded();
    return twos * LOG10_OF_TWO.low() + rest + twos * LOG10_OF_TWO.high();
  }

  private static Wide exp(Wide exponent) {
    int twos = (int) Math.rint(exponent.high() / LOG_OF_TWO.high());
    Wide rest = exponent.minus(LOG_OF_TWO.times(twos));
    Wide sum = Wide.ONE;
    for (int n = TERMS; n > 0; n--) {
      sum = sum.times(rest).over(Wide.of(n)).plus(Wide.ONE);
    }
    // Near the smallest double there is no room for the low part, so it is used up first.
    return twos > Double.MIN_EXPONENT + Long.SIZE + Integer.SIZE
        ? sum.scaled(twos)
        : tiny(sum, twos);
  }

  private static Wide tiny(Wide mantissa, int twos) {
    BigDecimal exact = new BigDecimal(mantissa.high()).add(new BigDecimal(mantissa.low()));
    return Wide.of(exact.divide(BigDecimal.valueOf(2).pow(-twos)).doubleValue());
  }
}
