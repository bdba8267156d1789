package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.numspec.reference.number.DoubleText;

/**
 * A double as a text column of a given width stores it. Digits are given up until it fits.
 *
 * @param fits whether any digit found room; if not, the text is cut off
 */
record NarrowDouble(String text, boolean fits) {
  /** From this width on, every double keeps all of its digits. */
  private static final int ROOMY = 34;

  private static final int EXACT_DIGITS = 14;

  static NarrowDouble of(double value, int width) {
    if (width >= ROOMY || value == 0 || !Double.isFinite(value)) {
      return cut(DoubleText.ofDouble(value, DoubleText.UNBOUNDED), width, true);
    }
    String sign = value < 0 ? "-" : "";
    int room = width - sign.length();
    double size = Math.abs(value);
    BigDecimal digits = rounded(size, room);
    String ample = DoubleText.ofDouble(digits.doubleValue(), DoubleText.UNBOUNDED);
    int point = digits.precision() - digits.scale();
    boolean plainFits = digits.toPlainString().length() <= room;
    if (plainFits && !ample.contains("e")) {
      return new NarrowDouble(sign + digits.toPlainString(), true);
    }
    int exponentLength = Integer.toString(point - 1).length();
    // A small number takes an exponent where that leaves it a digit and its zeros would leave none.
    boolean onlyZeros = point <= 0 && room <= 2 - point && room >= 4;
    if (!plainFits && point >= -2 && point <= room && !onlyZeros) {
      int places = room - Math.max(point, 1) - 1;
      BigDecimal kept = new BigDecimal(size).setScale(Math.max(places, 0), RoundingMode.HALF_EVEN);
      return cut(
          kept.signum() == 0 ? "0" : sign + kept.stripTrailingZeros().toPlainString(),
          width,
          places >= 0 || point > 0);
    }
    int kept = room - 1 - exponentLength - (digits.precision() > 1 ? 1 : 0);
    BigDecimal mantissa = kept < digits.precision() ? rounded(size, kept) : digits;
    int exponent = mantissa.precision() - mantissa.scale() - 1;
    return cut(
        sign + mantissa.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent,
        width,
        kept > 0);
  }

  private static BigDecimal rounded(double size, int digits) {
    BigDecimal shortest = DoubleText.shortest(size);
    // Only a subnormal number has other digits than its shortest ones within the first 14.
    return shortest.precision() <= digits && digits > EXACT_DIGITS
        ? shortest
        : new BigDecimal(size)
            .round(new MathContext(Math.max(digits, 1), RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
  }

  private static NarrowDouble cut(String text, int width, boolean fits) {
    return new NarrowDouble(text.substring(0, Math.min(text.length(), width)), fits);
  }
}
