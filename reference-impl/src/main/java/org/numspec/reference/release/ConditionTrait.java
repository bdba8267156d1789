package org.numspec.reference.release;

/** How releases differ in comparisons and logic. */
public enum ConditionTrait implements Trait {
  /** The {@code !}, {@code &&} and {@code ||} operators raise warning 1287. */
  C_STYLE_LOGIC_DEPRECATED(Span.SINCE_8_0),
  /** A number used as a condition is rewritten to {@code 0 <> x}. */
  CONDITIONS_COMPARE_WITH_ZERO(Span.SINCE_8_0),
  /**
   * Messages print {@code true} and {@code (x is null)}, not {@code TRUE} and {@code isnull(x)}.
   */
  STANDARD_PREDICATE_TEXT(Span.SINCE_8_0),
  /** Where {@code <=>} meets a NULL, it evaluates its operands again to see which were. */
  NULL_SAFE_EQUAL_RECHECKS(Span.SINCE_8_0),

  /** BETWEEN with one constant for both bounds is rewritten to a comparison with it. */
  NARROW_BETWEEN_IS_EQUALITY(Span.SINCE_8_0),
  /** BETWEEN reads integer bounds in the signedness of its subject. */
  @ServerBug
  BETWEEN_IGNORES_BOUND_SIGNS(Span.ONLY_5_7),
  /** IN compares a computed integer with a list of strings or doubles as integers. */
  @ServerBug
  IN_LIST_READS_INTEGERS(Span.SINCE_9_7),
  /** To see whether a function is NULL, a server reads it as an integer. */
  NULL_TEST_READS_INTEGER(Span.ONLY_5_7),
  /** IN does not evaluate its subject when every constant of its list is NULL. */
  LIST_OF_NULLS_IS_SETTLED(Span.SINCE_8_0),
  /** Planning knows that {@code x < x} never holds, even where x may be NULL. */
  NULLABLE_TWINS_SETTLED(Span.SINCE_8_0),
  /** Planning takes casts of one value to FLOAT and to DOUBLE for equal. */
  @ServerBug
  REAL_CASTS_LOOK_ALIKE(Span.SINCE_9_7),
  /** To IS NOT NULL, {@code <=>} is NULL if one of its operands is. */
  @ServerBug
  NULL_SAFE_EQUAL_SEEMS_NULL(Span.ONLY_5_7),
  /**
   * After {@code a = 1}, the 1 stands for the column also where that is compared with another kind.
   */
  CONSTANTS_PROPAGATE_ACROSS_KINDS(Span.SINCE_8_0);

  private final Span span;

  ConditionTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
