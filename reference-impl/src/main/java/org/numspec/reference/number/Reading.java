package org.numspec.reference.number;

/**
 * A number read from text.
 *
 * @param rest the text that was not used
 */
public record Reading<T extends Number>(T value, Flaw flaw, String rest) {
  /** What was wrong with the number itself. */
  public enum Flaw {
    NONE,
    NO_DIGITS,
    DIGITS_LOST,
    OVERFLOW
  }

  /** Whether anything but white space follows the number. */
  public boolean hasTrailingText() {
    return hasTrailingText(NumberReader.WHITE_SPACE);
  }

  /** Whether anything but these characters follows the number. */
  public boolean hasTrailingText(String blanks) {
    return NumberPrefix.skip(rest, 0, blanks) < rest.length();
  }
}
