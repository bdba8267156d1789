package org.numspec.reference.release;

/** How releases differ in arithmetic and in the bit operators. */
public enum ArithmeticTrait implements Trait {
  /** A static length leaves room for a sign and follows from the type, not from the operand. */
  LENGTHS_FOLLOW_TYPES(Span.SINCE_8_0),
  /** A quotient is rounded to its declared scale before it is used, so {@code 1/3*3} is 0.9999. */
  DIVISION_ROUNDS_AT_ONCE(Span.SINCE_9_7),
  /** A product is rounded to 30 places before it is used. */
  PRODUCT_ROUNDS_AT_ONCE(Span.SINCE_9_7),
  /** Arithmetic and comparisons read no further operand once the statement has failed. */
  FAILURE_ENDS_ARITHMETIC(Span.SINCE_8_0),
  /** A difference of two unsigned operands is error 1690 when negative, even as a DECIMAL. */
  UNSIGNED_DECIMAL_CHECKED(Span.SINCE_8_0),
  /** The lowest BIGINT is out of range as a product, unless a factor is 1. */
  @ServerBug
  LOWEST_PRODUCT_OVERFLOWS(Span.SINCE_8_0),
  /** A product of one less than the lowest BIGINT is the highest BIGINT, not an overflow. */
  @ServerBug
  PRODUCT_BELOW_LOWEST_WRAPS(Span.ONLY_5_7),
  /** Zero minus the lowest BIGINT is the lowest BIGINT, not an overflow. */
  @ServerBug
  ZERO_MINUS_LOWEST_WRAPS(Span.ONLY_5_7),
  /**
   * Once the statement has failed, DECIMAL division, CAST and most functions report nothing more.
   */
  FAILURE_ENDS_FUNCTIONS(Span.SINCE_9_7),
  /** In a product, an integer or a computed operand takes up whole groups of nine digits. */
  FACTORS_FILL_GROUPS(Span.ONLY_5_7),
  /** Only the low 32 bits of a shift's distance count. */
  @ServerBug
  SHIFT_DISTANCE_IS_32_BITS(Span.ONLY_5_7),
  /** Bit operators work on the bytes of binary strings. */
  BYTEWISE_BIT_OPERATORS(Span.SINCE_8_0),
  /** Every product, quotient or remainder of zero loses its places, which shows in a variable. */
  ZERO_RESULT_HAS_NO_PLACES(Span.SINCE_8_0),
  /** Two DECIMALs are compared even once the statement has failed. */
  FAILURE_SPARES_DECIMAL_COMPARISON(Span.SINCE_9_7),
  /**
   * A sum, product or remainder with fixed places has as many whole digits as its longer operand.
   */
  REAL_LENGTH_FOLLOWS_OPERANDS(Span.SINCE_9_7);

  private final Span span;

  ArithmeticTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
