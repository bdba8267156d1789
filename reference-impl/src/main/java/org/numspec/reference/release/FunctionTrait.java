package org.numspec.reference.release;

/** How releases differ in functions and aggregates. */
public enum FunctionTrait implements Trait {
  /** ROUND, POW and GREATEST evaluate nothing more once their first operand is NULL. */
  NULL_OPERAND_ENDS_FUNCTION(Span.SINCE_9_7),
  /** HEX reads any number as an integer, and BIN reads a hex literal as one. */
  RADIX_FUNCTIONS_READ_INTEGERS(Span.SINCE_8_0),
  /** IF and its like convert their operands to the result's character set. */
  CHOICES_CONVERT_CHARSETS(Span.SINCE_9_7),
  /** A choice between unsigned DECIMAL, floating-point or binary operands is signed. */
  ONLY_INTEGER_CHOICES_UNSIGNED(Span.SINCE_9_7),
  /** ROUND and TRUNCATE keep the operand's type; earlier the places argument could change it. */
  ROUNDING_KEEPS_TYPE(Span.SINCE_8_0),
  /** A choice between signed and unsigned integers widens to a type that holds both. */
  MIXED_SIGNS_WIDEN(Span.SINCE_8_0),
  /** GREATEST and LEAST compare as text when any operand is text. */
  EXTREMES_FOLLOW_RESULT_TYPE(Span.SINCE_8_0),
  /** MIN and MAX of a BIT column give its bytes, not its decimal digits. */
  BIT_EXTREMES_KEEP_BYTES(Span.SINCE_8_0),
  /** MIN and MAX of anything but a column are BIGINT, DECIMAL, DOUBLE or a string. */
  EXTREME_AGGREGATES_WIDEN(Span.ONLY_5_7),
  /** A choice of BIGINT and then MEDIUMINT is an INT. */
  @ServerBug
  MEDIUMINT_NARROWS_BIGINT(Span.ONLY_5_7),
  /** BIN of a negative number beyond 64 bits is 0, not all ones. */
  BIN_UNDERFLOWS_TO_ZERO(Span.SINCE_8_0),
  /**
   * Read as a double too, GREATEST, LEAST and COALESCE pad the literal that wins, which shows in
   * error 1690.
   */
  CHOICES_RESCALE_FOR_DOUBLE(Span.SINCE_9_7),
  /** COALESCE and IFNULL are declared nullable only if every operand is. */
  COALESCE_NULLABLE_IF_ALL_ARE(Span.SINCE_8_0),
  /** LOG is part of the grammar, so a wrong number of arguments is a syntax error. */
  LOG_IN_GRAMMAR(Span.SINCE_9_7),
  /** Messages call STDDEV_SAMP by its name, and not std. */
  SAMPLE_DEVIATION_NAMED(Span.SINCE_8_0),
  /** LENGTH and its like leave room for a sign. */
  COUNTS_HAVE_SIGN(Span.SINCE_9_7),
  /** LOG2 divides the natural logarithm by that of two, and so may miss a whole number. */
  LOG2_DIVIDES(Span.ONLY_5_7),
  /** A syntax error at a comma too many in a call is reported after the comma. */
  SURPLUS_COMMA_PASSED(Span.ONLY_5_7),
  /** In a row or in INTERVAL, what follows a constant NULL does not count as a constant. */
  ROW_VARIES_AFTER_NULL(Span.ONLY_5_7),
  /** CONV and STRCMP evaluate nothing more once an operand is NULL. */
  NULL_OPERAND_ENDS_TEXT_FUNCTION(Span.SINCE_8_0),
  /** A variance beyond the largest double is error 1690. */
  VARIANCE_OVERFLOWS(Span.SINCE_8_0),
  /** MIN or MAX of an unsigned integer with its top bit set is negative as a double. */
  @ServerBug
  EXTREME_AGGREGATES_LOSE_SIGN(Span.ONLY_5_7),
  /** To IS NULL, a variance or a standard deviation that has not been read is NULL. */
  @ServerBug
  UNREAD_VARIANCE_SEEMS_NULL(Span.ONLY_5_7),
  /** As text, a SUM or AVG of doubles has all its digits, whatever places its type declares. */
  TOTAL_TEXT_HAS_ALL_DIGITS(Span.SINCE_9_7);

  private final Span span;

  FunctionTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
