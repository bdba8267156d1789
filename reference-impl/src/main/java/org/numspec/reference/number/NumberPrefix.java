package org.numspec.reference.number;

/**
 * The number at the start of a text, in its parts.
 *
 * @param whole the digits before the point
 * @param fraction the digits after the point
 * @param exponent the power of ten, saturated far beyond any type's range
 * @param mantissaEnd where the text goes on after the digits and the point
 * @param end where the text goes on after the exponent too
 */
public record NumberPrefix(
    boolean negative, String whole, String fraction, long exponent, int mantissaEnd, int end) {
  private static final long EXPONENT_LIMIT = 1L << 40;

  /** Reads from {@code start}, where the caller has skipped whatever it counts as blank. */
  public static NumberPrefix scan(String text, int start) {
    boolean negative = at(text, start) == '-';
    int wholeStart = negative || at(text, start) == '+' ? start + 1 : start;
    int wholeEnd = digitsEnd(text, wholeStart);
    int fractionStart = at(text, wholeEnd) == '.' ? wholeEnd + 1 : wholeEnd;
    int mantissaEnd = digitsEnd(text, fractionStart);
    int end = mantissaEnd;
    long exponent = 0;
    if (at(text, end) == 'e' || at(text, end) == 'E') {
      char sign = at(text, end + 1);
      int exponentStart = sign == '-' || sign == '+' ? end + 2 : end + 1;
      for (int i = exponentStart; isDigit(at(text, i)); i++) {
        exponent = Math.min(EXPONENT_LIMIT, exponent * 10 + text.charAt(i) - '0');
        end = i + 1;
      }
      exponent = sign == '-' ? -exponent : exponent;
    }
    return new NumberPrefix(
        negative,
        text.substring(wholeStart, wholeEnd),
        text.substring(fractionStart, mantissaEnd),
        exponent,
        mantissaEnd,
        end);
  }

  public boolean hasDigits() {
    return !whole.isEmpty() || !fraction.isEmpty();
  }

  /** The first position from {@code start} that does not hold one of the {@code blanks}. */
  public static int skip(String text, int start, String blanks) {
    int position = start;
    while (position < text.length() && blanks.indexOf(text.charAt(position)) >= 0) {
      position++;
    }
    return position;
  }

  static int digitsEnd(String text, int start) {
    int position = start;
    while (isDigit(at(text, position))) {
      position++;
    }
    return position;
  }

  static char at(String text, int position) {
    return position < text.length() ? text.charAt(position) : '\0';
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
