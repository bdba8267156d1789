package org.numspec.reference.release;

/** How releases differ in reading, typing and evaluating expressions. */
public enum ExpressionTrait implements Trait {
  /** Leading zeros count towards the 81 digits that a DECIMAL's text may have. */
  LEADING_ZEROS_FILL_DECIMAL(Span.ONLY_5_7),
  /** RANK, ROWS, OVER and their like are reserved. */
  WINDOW_WORDS_RESERVED(Span.SINCE_8_0),
  /** QUALIFY, TABLESAMPLE and their like are reserved. */
  ANALYTIC_WORDS_RESERVED(Span.SINCE_9_7),
  /** A static length leaves room for a sign and follows from the type, not from the operand. */
  LENGTHS_FOLLOW_TYPES(Span.SINCE_8_0),
  /** The {@code !}, {@code &&} and {@code ||} operators raise warning 1287. */
  C_STYLE_LOGIC_DEPRECATED(Span.SINCE_8_0),
  /** A number used as a condition is rewritten to {@code 0 <> x}. */
  CONDITIONS_COMPARE_WITH_ZERO(Span.SINCE_8_0),
  /**
   * Messages print {@code true} and {@code (x is null)}, not {@code TRUE} and {@code isnull(x)}.
   */
  STANDARD_PREDICATE_TEXT(Span.SINCE_8_0),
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
  /** A quotient is rounded to its declared scale before it is used, so {@code 1/3*3} is 0.9999. */
  DIVISION_ROUNDS_AT_ONCE(Span.SINCE_9_7),
  /** A product is rounded to 30 places before it is used. */
  PRODUCT_ROUNDS_AT_ONCE(Span.SINCE_9_7),
  /** CAST to FLOAT loses its digits at once, not only when the result is sent. */
  CAST_TO_FLOAT_ROUNDS(Span.SINCE_9_7),
  /** ROUND, POW and GREATEST evaluate nothing more once their first operand is NULL. */
  NULL_OPERAND_ENDS_FUNCTION(Span.SINCE_9_7),
  /** Where {@code <=>} meets a NULL, it evaluates its operands again to see which were. */
  NULL_SAFE_EQUAL_RECHECKS(Span.SINCE_8_0),
  /** HEX reads any number as an integer, and BIN reads a hex literal as one. */
  RADIX_FUNCTIONS_READ_INTEGERS(Span.SINCE_8_0),
  /** Bytes that become utf8mb4 text are checked. */
  TEXT_MUST_BE_WELL_FORMED(Span.SINCE_8_0),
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
  /** A double used as text inside an expression has at most 22 characters. */
  DOUBLE_TEXT_IS_BOUNDED(Span.SINCE_8_0),
  /** Text compares by utf8mb4_0900_ai_ci, not by utf8mb4_general_ci. */
  UNICODE_COLLATION(Span.SINCE_8_0),
  /** MIN and MAX of a BIT column give its bytes, not its decimal digits. */
  BIT_EXTREMES_KEEP_BYTES(Span.SINCE_8_0),
  /** Arithmetic and comparisons read no further operand once the statement has failed. */
  FAILURE_ENDS_ARITHMETIC(Span.SINCE_8_0),
  /** A difference of two unsigned operands is error 1690 when negative, even as a DECIMAL. */
  UNSIGNED_DECIMAL_CHECKED(Span.SINCE_8_0),
  /** The lowest BIGINT is out of range as a product, unless a factor is 1. */
  LOWEST_PRODUCT_OVERFLOWS(Span.SINCE_8_0),
  /** A product of one less than the lowest BIGINT is the highest BIGINT, not an overflow. */
  PRODUCT_BELOW_LOWEST_WRAPS(Span.ONLY_5_7),
  /** Zero minus the lowest BIGINT is the lowest BIGINT, not an overflow. */
  ZERO_MINUS_LOWEST_WRAPS(Span.ONLY_5_7),
  /** BETWEEN with one constant for both bounds is rewritten to a comparison with it. */
  NARROW_BETWEEN_IS_EQUALITY(Span.SINCE_8_0),
  /** MIN and MAX of anything but a column are BIGINT, DECIMAL, DOUBLE or a string. */
  EXTREME_AGGREGATES_WIDEN(Span.ONLY_5_7),
  /** Once the statement has failed, DECIMAL division, CAST and ROUND report nothing more. */
  FAILURE_ENDS_EXACT_FUNCTIONS(Span.SINCE_9_7),
  /** In a product, an integer or a computed operand takes up whole groups of nine digits. */
  FACTORS_FILL_GROUPS(Span.ONLY_5_7),
  /** Only the low 32 bits of a shift's distance count. */
  SHIFT_DISTANCE_IS_32_BITS(Span.ONLY_5_7),
  /** BETWEEN reads integer bounds in the signedness of its subject. */
  BETWEEN_IGNORES_BOUND_SIGNS(Span.ONLY_5_7),
  /** IN compares a computed integer with a list of strings or doubles as integers. */
  IN_LIST_READS_INTEGERS(Span.SINCE_9_7),
  /** To see whether a function is NULL, a server reads it as an integer. */
  NULL_TEST_READS_INTEGER(Span.ONLY_5_7),

  /** A computed FLOAT is sent with all the digits of its double. */
  COMPUTED_FLOAT_SENT_AS_DOUBLE(Span.ONLY_5_7),
  /** A BIT(64) with its top bit set is negative as a double. */
  BIT_IS_SIGNED_AS_DOUBLE(Span.ONLY_5_7),
  /** CAST to FLOAT or DOUBLE is cut, not rounded, when it is read as an integer. */
  REAL_CAST_TRUNCATES(Span.ONLY_8_0),
  /** A choice of BIGINT and then MEDIUMINT is an INT. */
  MEDIUMINT_NARROWS_BIGINT(Span.ONLY_5_7),
  /** BIN of a negative number beyond 64 bits is 0, not all ones. */
  BIN_UNDERFLOWS_TO_ZERO(Span.SINCE_8_0),
  /** The text of SUM, AVG, COUNT and a floating-point GREATEST or LEAST is a binary string. */
  SOME_NUMBERS_ARE_BINARY(Span.ONLY_5_7),
  /** GREATEST and LEAST pad the DECIMAL literal that wins, which then shows in error 1690. */
  EXTREMES_RESCALE_LITERALS(Span.SINCE_9_7),
  /** COALESCE and IFNULL are declared nullable only if every operand is. */
  COALESCE_NULLABLE_IF_ALL_ARE(Span.SINCE_8_0),

  /** IN does not evaluate its subject when every constant of its list is NULL. */
  LIST_OF_NULLS_IS_SETTLED(Span.SINCE_8_0),
  /** Bit operators work on the bytes of binary strings. */
  BYTEWISE_BIT_OPERATORS(Span.SINCE_8_0);

  private final Span span;

  ExpressionTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
