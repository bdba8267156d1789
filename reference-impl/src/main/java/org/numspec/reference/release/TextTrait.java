package org.numspec.reference.release;

/** How releases differ in character sets and collations. */
public enum TextTrait implements Trait {
  /** The collations of Unicode 9 exist, and utf8mb4_0900_ai_ci is utf8mb4's default. */
  UNICODE_9_COLLATIONS(Span.SINCE_8_0),
  /** The three-byte UTF-8 is called utf8mb3, not utf8. */
  UTF8MB3_NAMED(Span.SINCE_8_0),
  /** The BINARY operator raises warning 1287. */
  BINARY_OPERATOR_DEPRECATED(Span.SINCE_8_0),
  /** FORMAT groups digits in the Spanish locales. */
  SPANISH_LOCALES_GROUP(Span.SINCE_8_0),
  /** What HEX and FORMAT make of a column cannot be converted to latin1 or ascii. */
  DIGITS_STAY_UNICODE(Span.ONLY_5_7),
  /** REPLACE converts its other operands to the first one's character set. */
  REPLACE_KEEPS_FIRST_COLLATION(Span.SINCE_8_0),
  /** Text that two collations left without one takes that of any other, and NULL has a new name. */
  TIED_COLLATION_YIELDS(Span.SINCE_9_7),
  /** What CONV, BIN and OCT make of a column cannot be converted to latin1 or ascii. */
  RADIX_DIGITS_STAY_UNICODE(Span.UNTIL_8_0),
  /** A comparison converts digits that stay Unicode elsewhere. */
  COMPARISON_CONVERTS_ALL_DIGITS(Span.SINCE_8_0);

  private final Span span;

  TextTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
