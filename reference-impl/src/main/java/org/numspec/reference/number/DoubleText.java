package org.numspec.reference.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes floating-point numbers as a server does. */
public final class DoubleText {
  /** A width that never forces digits to be dropped. */
  public static final int UNBOUNDED = 400;

  private static final int ALWAYS_EXACT_DIGITS = 15;
  private static final double ALWAYS_EXACT_LIMIT = 1e15;
  private static final double SMALLEST_USUAL = 0.01;
  private static final double SEVENTEEN_DIGITS = 1e16;
  private static final int FLOAT_DIGITS = 6;
  private static final int PLAIN_EXPONENTS = 15;

  /** Infinity, which a few functions and an overlong FLOAT(M,D) let through, is written so. */
  private static final String NOT_FINITE = "0";

  private DoubleText() {}

  /** The decimal with the fewest digits that reads back as this double. */
  public static BigDecimal shortest(double value) {
    BigDecimal usual = shortestOfUsualSize(value);
    if (usual != null) {
      return usual.stripTrailingZeros();
    }
    BigDecimal quick = new BigDecimal(Double.toString(value)).stripTrailingZeros();
    if (quick.precision() <= ALWAYS_EXACT_DIGITS && Math.abs(value) >= Double.MIN_NORMAL) {
      return quick;
    }
    // Java 17's own text reads back correctly but is not always the shortest or the nearest.
    BigDecimal exact = new BigDecimal(value);
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : ALWAYS_EXACT_DIGITS; ; digits++) {
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(candidate.toString()) == value) {
          return candidate.stripTrailingZeros();
        }
      }
    }
  }

  /** For sizes at which the value, scaled to 17 digits, is exactly the sum of two doubles. */
  private static @Nullable BigDecimal shortestOfUsualSize(double value) {
    double size = Math.abs(value);
    if (size < SMALLEST_USUAL || size >= ALWAYS_EXACT_LIMIT) {
      return null;
    }
    int places = 0;
    double scale = 1;
    for (; size * scale < SEVENTEEN_DIGITS; places++) {
      scale *= 10;
    }
    double high = value * scale;
    double low = Math.fma(value, scale, -high);
    // An even number of units is split off, so that a tie still rounds to even.
    long base = (long) high / 200 * 200;
    double rest = (long) high - base + low;
    for (double unit = 100; unit >= 1; unit /= 10) {
      double rounded = Math.rint(rest / unit) * unit;
      if (Math.abs(rounded - rest) < Math.ulp(value) / 2 * scale) {
        return BigDecimal.valueOf(base + (long) rounded, places);
      }
    }
    return null;
  }

  /** Exactly {@code places} digits after the point. */
  public static String fixed(double value, int places) {
    if (!Double.isFinite(value)) {
      return NOT_FINITE;
    }
    BigDecimal digits = shortest(value);
    if (digits.scale() > places) {
      digits = new BigDecimal(value);
    }
    String text = digits.abs().setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    // A fraction of which no digit is left keeps its point.
    String point = value != 0 && text.equals("0") ? "." : "";
    return (isNegative(value) ? "-" : "") + text + point;
  }

  /** The shortest text of a DOUBLE, in at most {@code width} characters. */
  public static String ofDouble(double value, int width) {
    return !Double.isFinite(value) ? NOT_FINITE : general(value, shortest(Math.abs(value)), width);
  }

  /** The six significant digits of a FLOAT, in at most {@code width} characters. */
  public static String ofFloat(double value, int width) {
    return !Double.isFinite(value)
        ? NOT_FINITE
        : general(value, significant(Math.abs(value), FLOAT_DIGITS), width);
  }

  private static String general(double value, BigDecimal digits, int width) {
    String sign = isNegative(value) ? "-" : "";
    if (value == 0) {
      return sign + "0";
    }
    int room = width - sign.length();
    int point = digits.precision() - digits.scale();
    boolean plainSuits =
        point > -PLAIN_EXPONENTS && (point <= PLAIN_EXPONENTS || digits.scale() > 0);
    String plain = plainSuits ? Decimals.toText(digits) : "";
    if (plainSuits && plain.length() <= room) {
      return sign + plain;
    }
    if (plainSuits && point >= -2 && point <= room) {
      int places = Math.max(0, room - Math.max(point, 1) - 1);
      BigDecimal rounded =
          new BigDecimal(Math.abs(value))
              .setScale(places, RoundingMode.HALF_EVEN)
              .stripTrailingZeros();
      // Rounding up may add a digit for which there is no room.
      return sign
          + (rounded.precision() - rounded.scale() > room
              ? scientific(rounded)
              : rounded.toPlainString());
    }
    int excess = scientific(digits).length() - room;
    return sign
        + scientific(
            excess <= 0
                ? digits
                : significant(Math.abs(value), Math.max(1, digits.precision() - excess)));
  }

  private static String scientific(BigDecimal digits) {
    int exponent = digits.precision() - digits.scale() - 1;
    return digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static BigDecimal significant(double value, int digits) {
    return new BigDecimal(value)
        .round(new MathContext(digits, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }

  private static boolean isNegative(double value) {
    return Double.doubleToRawLongBits(value) < 0;
  }
}
