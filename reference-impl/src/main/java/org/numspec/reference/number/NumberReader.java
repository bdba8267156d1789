package org.numspec.reference.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Reads the number at the start of a text as an integer, a double or a DECIMAL. */
public final class NumberReader {
  public static final String WHITE_SPACE = " \t\n\013\f\r";

  /** So many digits always fit a long. */
  public static final int LONG_DIGITS = 18;

  private static final String BLANKS = " \t";
  private static final int MAX_INTEGER_DIGITS = 20;

  /** Beyond this, a DECIMAL's text is refused before its digits are looked at. */
  private static final int LARGEST_EXPONENT = Integer.MAX_VALUE / 2;

  private NumberReader() {}

  /** The double that {@code 1eN} reads as, which {@code Math.pow} is not bound to give. */
  public static double powerOfTen(int exponent) {
    return Double.parseDouble("1e" + exponent);
  }

  /** The low 64 bits of a text that is nothing but digits. */
  public static long bits(String digits) {
    return append(0, digits);
  }

  /** Whether the text is nothing but digits, and too few of them to overflow. */
  public static boolean isShortInteger(String text) {
    return !text.isEmpty()
        && text.length() <= LONG_DIGITS
        && NumberPrefix.digitsEnd(text, 0) == text.length();
  }

  /** Digits only: a negative number reads as signed, any other as unsigned. */
  public static Reading<BigInteger> integer(String text) {
    if (isShortInteger(text)) {
      return new Reading<>(BigInteger.valueOf(bits(text)), Reading.Flaw.NONE, "");
    }
    int start = NumberPrefix.skip(text, 0, BLANKS);
    boolean negative = NumberPrefix.at(text, start) == '-';
    int digitsStart = negative || NumberPrefix.at(text, start) == '+' ? start + 1 : start;
    int end = NumberPrefix.digitsEnd(text, digitsStart);
    if (end == digitsStart) {
      return new Reading<>(BigInteger.ZERO, Reading.Flaw.NO_DIGITS, text);
    }
    int first = NumberPrefix.skip(text, digitsStart, "0");
    BigInteger magnitude =
        digits(text.substring(first, Math.min(end, first + MAX_INTEGER_DIGITS + 1)));
    BigInteger value = negative ? magnitude.negate() : magnitude;
    Reading.Flaw flaw = Integers.fits(value, !negative) ? Reading.Flaw.NONE : Reading.Flaw.OVERFLOW;
    return new Reading<>(
        Integers.exact(Integers.clamp(value, !negative), !negative), flaw, text.substring(end));
  }

  /**
   * A number in any notation, rounded to an integer, as an integer column reads it. It may be far
   * beyond BIGINT, but is never long.
   */
  public static Reading<BigInteger> rounded(String text, boolean losesScale) {
    NumberPrefix prefix = NumberPrefix.scan(text, NumberPrefix.skip(text, 0, BLANKS));
    if (!prefix.hasDigits()) {
      return new Reading<>(BigInteger.ZERO, Reading.Flaw.NO_DIGITS, text);
    }
    String digits = prefix.whole() + prefix.fraction();
    digits = digits.substring(NumberPrefix.skip(digits, 0, "0"));

    long wholeDigits =
        (long) digits.length()
            - prefix.fraction().length()
            + (!losesScale && hasEndlessExponent(text, prefix)
                ? prefix.exponent()
                : wrappedExponent(text, prefix));
    int end = prefix.end();
    if (end == prefix.mantissaEnd() && Character.toLowerCase(NumberPrefix.at(text, end)) == 'e') {
      // An exponent may lack its digits. If its sign ends the text, the point is forgotten.
      boolean signed = "+-".indexOf(NumberPrefix.at(text, ++end)) >= 0;
      if (signed && ++end == text.length()) {
        return unscaled(prefix, digits, losesScale);
      }
    } else if (losesScale && end == prefix.mantissaEnd() && NumberPrefix.at(text, end) == '.') {
      wholeDigits = integer(digits).flaw() == Reading.Flaw.NONE ? digits.length() : wholeDigits;
    }
    int kept = Math.min(digits.length(), MAX_INTEGER_DIGITS + 2);
    int point = (int) Math.max(-1, Math.min(wholeDigits, MAX_INTEGER_DIGITS + 1));
    BigInteger magnitude =
        new BigDecimal(new BigInteger("0" + digits.substring(0, kept)), kept - point)
            .setScale(0, RoundingMode.HALF_UP)
            .toBigInteger();
    return new Reading<>(
        prefix.negative() ? magnitude.negate() : magnitude, Reading.Flaw.NONE, text.substring(end));
  }

  public static Reading<Double> real(String text) {
    BigDecimal plain = ShortNumbers.read(text, true);
    if (plain != null) {
      return new Reading<>(plain.doubleValue(), Reading.Flaw.NONE, "");
    }
    int start = NumberPrefix.skip(text, 0, WHITE_SPACE);
    NumberPrefix prefix = NumberPrefix.scan(text, start);
    if (!prefix.hasDigits()) {
      return new Reading<>(0.0, Reading.Flaw.NO_DIGITS, text);
    }
    double value = Double.parseDouble(text.substring(start, prefix.end()));
    String rest = text.substring(prefix.end());
    return Double.isInfinite(value)
        ? new Reading<>(Math.copySign(Double.MAX_VALUE, value), Reading.Flaw.OVERFLOW, rest)
        : new Reading<>(value, Reading.Flaw.NONE, rest);
  }

  /**
   * On overflow the value is what had been read when room ran out, which warnings quote.
   *
   * @param zerosCount whether leading zeros take up room
   */
  public static Reading<BigDecimal> decimal(String text, boolean zerosCount) {
    BigDecimal plain = ShortNumbers.read(text, false);
    if (plain != null) {
      return new Reading<>(plain, Reading.Flaw.NONE, "");
    }
    NumberPrefix prefix = NumberPrefix.scan(text, NumberPrefix.skip(text, 0, WHITE_SPACE));
    if (!prefix.hasDigits()) {
      return new Reading<>(BigDecimal.ZERO, Reading.Flaw.NO_DIGITS, text);
    }
    if (hasEndlessExponent(text, prefix)) {
      // An exponent beyond 64 bits makes it no number at all.
      return new Reading<>(BigDecimal.ZERO, Reading.Flaw.NO_DIGITS, text);
    }
    String whole = prefix.whole();
    if (!zerosCount && !whole.isEmpty()) {
      whole = whole.substring(Math.min(whole.length() - 1, NumberPrefix.skip(whole, 0, "0")));
    }
    String rest = text.substring(prefix.end());
    if (whole.length() > Decimals.CAPACITY) {
      return new Reading<>(
          signed(prefix, whole.substring(whole.length() - Decimals.CAPACITY), ""),
          Reading.Flaw.OVERFLOW,
          rest);
    }
    int room = Decimals.CAPACITY - Decimals.groups(whole.length()) * Decimals.GROUP;
    boolean cut = prefix.fraction().length() > room;
    BigDecimal mantissa =
        signed(prefix, whole, cut ? prefix.fraction().substring(0, room) : prefix.fraction());
    if (prefix.exponent() == 0) {
      return new Reading<>(mantissa, cut ? Reading.Flaw.DIGITS_LOST : Reading.Flaw.NONE, rest);
    }
    return shifted(mantissa, prefix.exponent(), rest);
  }

  /** A double becomes a DECIMAL by way of its shortest text. */
  public static Reading<BigDecimal> decimal(double value) {
    return decimal(DoubleText.ofDouble(value, DoubleText.UNBOUNDED), false);
  }

  private static boolean hasEndlessExponent(String text, NumberPrefix prefix) {
    return prefix.end() - NumberPrefix.skip(text, prefix.mantissaEnd(), "eE+-")
        >= MAX_INTEGER_DIGITS;
  }

  /** An integer column keeps only the low 32 bits of an exponent. */
  private static int wrappedExponent(String text, NumberPrefix prefix) {
    int exponent = 0;
    for (int i = NumberPrefix.skip(text, prefix.mantissaEnd(), "eE+-"); i < prefix.end(); i++) {
      exponent = exponent * 10 + text.charAt(i) - '0';
    }
    return prefix.exponent() < 0 ? -exponent : exponent;
  }

  /** As many of the digits as 64 bits hold, and at least those before the point. */
  private static Reading<BigInteger> unscaled(
      NumberPrefix prefix, String digits, boolean losesScale) {
    BigInteger value =
        new BigInteger("0" + digits.substring(0, Math.min(digits.length(), MAX_INTEGER_DIGITS)));
    boolean nearTop =
        value.divide(BigInteger.TEN).equals(Integers.exact(-1, true).divide(BigInteger.TEN));
    int used = value.toString().length();
    if (!Integers.fits(value, true)) {
      value = nearTop ? Integers.exact(-1, true) : value.divide(BigInteger.TEN);
      used -= nearTop ? 0 : 1;
    }
    if (!losesScale && digits.length() - prefix.fraction().length() > used) {
      value = value.shiftLeft(Long.SIZE);
    }
    return new Reading<>(prefix.negative() ? value.negate() : value, Reading.Flaw.NONE, "");
  }

  private static Reading<BigDecimal> shifted(BigDecimal mantissa, long exponent, String rest) {
    if (exponent > LARGEST_EXPONENT) {
      return new Reading<>(BigDecimal.ZERO, Reading.Flaw.OVERFLOW, rest);
    }
    if (mantissa.signum() == 0) {
      return new Reading<>(BigDecimal.ZERO, Reading.Flaw.NONE, rest);
    }
    long wholeDigits = mantissa.precision() - mantissa.scale() + exponent;
    if (wholeDigits > Decimals.CAPACITY) {
      return new Reading<>(mantissa, Reading.Flaw.OVERFLOW, rest);
    }
    if (wholeDigits <= -Decimals.CAPACITY) {
      return new Reading<>(BigDecimal.ZERO, Reading.Flaw.DIGITS_LOST, rest);
    }
    BigDecimal exact = mantissa.scaleByPowerOfTen((int) exponent).stripTrailingZeros();
    BigDecimal value = Decimals.round(exact, Math.max(0, exact.scale()), RoundingMode.HALF_UP);
    return new Reading<>(
        value, value.scale() < exact.scale() ? Reading.Flaw.DIGITS_LOST : Reading.Flaw.NONE, rest);
  }

  private static BigDecimal signed(NumberPrefix prefix, String whole, String fraction) {
    BigDecimal magnitude =
        whole.length() + fraction.length() <= LONG_DIGITS
            ? BigDecimal.valueOf(append(append(0, whole), fraction), fraction.length())
            : new BigDecimal(new BigInteger(whole + fraction), fraction.length());
    return prefix.negative() ? magnitude.negate() : magnitude;
  }

  private static BigInteger digits(String digits) {
    return digits.length() <= LONG_DIGITS
        ? BigInteger.valueOf(append(0, digits))
        : new BigInteger(digits);
  }

  private static long append(long number, String digits) {
    long value = number;
    for (int i = 0; i < digits.length(); i++) {
      value = value * 10 + digits.charAt(i) - '0';
    }
    return value;
  }
}
