package org.numspec.reference.release;

/** How releases differ in reading a value as another type. */
public enum ConversionTrait implements Trait {
  /** Leading zeros count towards the 81 digits that a DECIMAL's text may have. */
  LEADING_ZEROS_FILL_DECIMAL(Span.ONLY_5_7),
  /** CAST accepts FLOAT, DOUBLE and REAL. */
  CAST_TO_FLOATING_POINT(Span.SINCE_8_0),
  /** Warning 1105 says "it's" where later releases say "its". */
  COMPLEMENT_WARNING_MISSPELT(Span.ONLY_5_7),
  /** A negative DECIMAL cast to UNSIGNED is 0 with a warning, not its two's complement. */
  NEGATIVE_DECIMAL_CASTS_TO_ZERO(Span.ONLY_5_7),
  /**
   * A computed double beyond BIGINT is error 1690 when read as an integer, not the lowest BIGINT.
   */
  DOUBLE_TO_INTEGER_CHECKED(Span.SINCE_8_0),
  /** Text that is not wholly a number warns wherever it came from, not only in a literal. */
  ALL_TEXT_CONVERSIONS_WARN(Span.SINCE_8_0),
  /** A hex literal of more than eight bytes is the number 0, not all ones. */
  LONG_HEX_IS_ZERO(Span.SINCE_8_0),
  /** CAST to FLOAT loses its digits at once, not only when the result is sent. */
  CAST_TO_FLOAT_ROUNDS(Span.SINCE_9_7),
  /** Bytes that become utf8mb4 text are checked. */
  TEXT_MUST_BE_WELL_FORMED(Span.SINCE_8_0),
  /** A double used as text inside an expression has at most 22 characters. */
  DOUBLE_TEXT_IS_BOUNDED(Span.SINCE_8_0),
  /** A computed FLOAT is sent with all the digits of its double. */
  COMPUTED_FLOAT_SENT_AS_DOUBLE(Span.ONLY_5_7),
  /** A BIT(64), or what BIT_AND and its like give, with its top bit set is negative as a double. */
  @ServerBug
  BIT_IS_SIGNED_AS_DOUBLE(Span.ONLY_5_7),
  /** CAST to FLOAT or DOUBLE is cut, not rounded, when it is read as an integer. */
  REAL_CAST_TRUNCATES(Span.ONLY_8_0),
  /** The text of SUM, AVG, COUNT and a floating-point GREATEST or LEAST is a binary string. */
  SOME_NUMBERS_ARE_BINARY(Span.ONLY_5_7),
  /** Text whose exponent does not fit 32 bits warns as a double, even if its value is zero. */
  HUGE_EXPONENT_WARNS(Span.SINCE_8_0),
  /** A binary literal that is no integer is quoted only up to its first zero byte. */
  LITERAL_QUOTED_UP_TO_ZERO_BYTE(Span.ONLY_5_7);

  private final Span span;

  ConversionTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
