package org.numspec.reference.number;

import java.math.BigDecimal;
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
}
