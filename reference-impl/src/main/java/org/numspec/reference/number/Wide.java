package org.numspec.reference.number;

import java.math.BigDecimal;

/** A number held as the sum of two doubles, which gives it about 104 binary digits. */
public record Wide(double high, double low) {
  static final Wide ONE = of(1);

  /** Below this part of the last place, {@code low} is only the noise of computing it. */
  private static final double NOISE = 0x1p-32;

  public static Wide of(double value) {
    return new Wide(value, 0);
  }

  static Wide of(BigDecimal value) {
    double high = value.doubleValue();
    return new Wide(high, value.subtract(new BigDecimal(high)).doubleValue());
  }

  /** The nearest double; from halfway, the even one. */
  public double rounded() {
    if (low == 0) {
      return high;
    }
    double unit = Math.max(Double.MIN_VALUE, Math.ulp(high) * NOISE);
    return high + Math.rint(low / unit) * unit;
  }

  private static Wide sum(double left, double right) {
    double sum = left + right;
    double fromRight = sum - left;
    return new Wide(sum, left - (sum - fromRight) + (right - fromRight));
  }

  Wide plus(Wide other) {
    Wide highs = sum(high, other.high);
    Wide lows = sum(low, other.low);
    Wide first = sum(highs.high, highs.low + lows.high);
    return sum(first.high, first.low + lows.low);
  }

  Wide minus(Wide other) {
    return plus(other.negated());
  }

  Wide negated() {
    return new Wide(-high, -low);
  }

  Wide times(double factor) {
    return times(of(factor));
  }

  Wide times(Wide other) {
    double product = high * other.high;
    return sum(
        product, Math.fma(high, other.high, -product) + (high * other.low + low * other.high));
  }

  Wide over(Wide divisor) {
    double quotient = high / divisor.high;
    return sum(quotient, minus(divisor.times(quotient)).high / divisor.high);
  }

  Wide squareRoot() {
    double root = Math.sqrt(high);
    return root == 0 ? this : sum(root, minus(of(root).times(root)).high / (2 * root));
  }

  /** Times two to this power. */
  Wide scaled(int power) {
    return new Wide(Math.scalb(high, power), Math.scalb(low, power));
  }
}
