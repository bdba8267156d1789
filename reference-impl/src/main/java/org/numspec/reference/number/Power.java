package org.numspec.reference.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Exponentiation, correctly rounded. The servers' C library all but always is; {@link Math#pow} may
 * be one unit in the last place away, and differs between processors.
 */
public final class Power {
  private static final MathContext WORKING = new MathContext(45, RoundingMode.HALF_EVEN);
  private static final BigDecimal NEGLIGIBLE = BigDecimal.ONE.movePointLeft(WORKING.getPrecision());
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal LOG_OF_TWO = logNearOne(TWO);
  private static final int LARGEST_EXACT_EXPONENT = 64;

  private Power() {}

  public static double of(double base, double exponent) {
    double estimate = StrictMath.pow(base, exponent);
    if (!Double.isFinite(estimate) || estimate == 0 || exponent == 0 || Math.abs(base) == 1) {
      return estimate;
    }
    BigDecimal magnitude = new BigDecimal(Math.abs(base));
    if (exponent > 0 && exponent <= LARGEST_EXACT_EXPONENT && exponent == Math.rint(exponent)) {
      return Math.copySign(magnitude.pow((int) exponent).doubleValue(), estimate);
    }
    return Math.copySign(
        exp(log(Math.abs(base)).multiply(new BigDecimal(exponent), WORKING)).doubleValue(),
        estimate);
  }

  private static BigDecimal log(double value) {
    int twos = (int) Math.rint(Math.log(value) / Math.log(2));
    return logNearOne(new BigDecimal(Math.scalb(value, -twos)))
        .add(LOG_OF_TWO.multiply(BigDecimal.valueOf(twos)), WORKING);
  }

  /** Twice the series for the inverse hyperbolic tangent of (x - 1) / (x + 1). */
  private static BigDecimal logNearOne(BigDecimal value) {
    BigDecimal term = value.subtract(BigDecimal.ONE).divide(value.add(BigDecimal.ONE), WORKING);
    BigDecimal square = term.multiply(term, WORKING);
    BigDecimal sum = BigDecimal.ZERO;
    for (int odd = 1; term.abs().compareTo(NEGLIGIBLE) > 0; odd += 2) {
      sum = sum.add(term.divide(BigDecimal.valueOf(odd), WORKING), WORKING);
      term = term.multiply(square, WORKING);
    }
    return sum.multiply(TWO);
  }

  private static BigDecimal exp(BigDecimal value) {
    int twos = value.divide(LOG_OF_TWO, 0, RoundingMode.HALF_EVEN).intValueExact();
    BigDecimal rest = value.subtract(LOG_OF_TWO.multiply(BigDecimal.valueOf(twos)), WORKING);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    for (int n = 1; term.abs().compareTo(NEGLIGIBLE) > 0; n++) {
      sum = sum.add(term, WORKING);
      term = term.multiply(rest).divide(BigDecimal.valueOf(n), WORKING);
    }
    return sum.multiply(TWO.pow(twos, WORKING), WORKING);
  }
}
