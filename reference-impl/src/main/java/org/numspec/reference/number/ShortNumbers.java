package org.numspec.reference.number;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Most numbers are a few digits and nothing else, and no rule about limits applies to them. */
final class ShortNumbers {
  /** A double holds so many digits exactly. */
  private static final int LONGEST = 15;

  private ShortNumbers() {}

  /** The value, if the text is a short number without a sign, and any exponent is one digit. */
  static @Nullable BigDecimal read(String text, boolean mayHaveExponent) {
    int length = text.length();
    if (length > LONGEST || !NumberPrefix.isDigit(NumberPrefix.at(text, 0))) {
      return null;
    }
    long digits = 0;
    int point = -1;
    int end = 0;
    for (; end < length; end++) {
      char character = text.charAt(end);
      if (NumberPrefix.isDigit(character)) {
        digits = digits * 10 + character - '0';
      } else if (character == '.' && point < 0) {
        point = end;
      } else {
        break;
      }
    }
    int scale = point < 0 ? 0 : end - point - 1;
    if (end == length) {
      return BigDecimal.valueOf(digits, scale);
    }
    boolean negative = NumberPrefix.at(text, end + 1) == '-';
    char last = text.charAt(length - 1);
    if (!mayHaveExponent
        || text.charAt(end) != 'e'
        || length != end + (negative ? 3 : 2)
        || !NumberPrefix.isDigit(last)) {
      return null;
    }
    return BigDecimal.valueOf(digits, scale + (negative ? last - '0' : '0' - last));
  }

  /** The text of a short value with places, without the three strings of {@code toPlainString}. */
  static @Nullable String write(BigDecimal value) {
    int scale = value.scale();
    int count = Math.max(value.precision(), scale + 1);
    if (scale <= 0 || count > NumberReader.LONG_DIGITS) {
      return null;
    }
    long digits = Math.abs(value.scaleByPowerOfTen(scale).longValue());
    int sign = value.signum() < 0 ? 1 : 0;
    byte[] text = new byte[sign + count + 1];
    text[0] = '-';
    int point = text.length - 1 - scale;
    for (int i = text.length - 1; i >= sign; i--) {
      if (i == point) {
        text[i] = '.';
      } else {
        text[i] = (byte) ('0' + digits % 10);
        digits /= 10;
      }
    }
    return new String(text, StandardCharsets.ISO_8859_1);
  }
}
