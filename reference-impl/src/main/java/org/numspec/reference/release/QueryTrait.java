package org.numspec.reference.release;

/** How releases differ in planning and running queries. */
public enum QueryTrait implements Trait {
  /** UNION takes the two zeros of a double for one value. */
  UNION_MERGES_ZEROS(Span.SINCE_9_7),
  /** A UNION that sorts or drops duplicates runs every part, even once its LIMIT is reached. */
  UNION_RUNS_EVERY_PART(Span.ONLY_5_7),
  /** A UNION's column starts as its first part's and is adjusted part by part, unlike IF's type. */
  UNION_TYPED_FROM_FIRST(Span.ONLY_5_7),
  /** A column's comparison with a literal in WHERE is fitted to the column's type in advance. */
  WHERE_FOLDS_CONSTANTS(Span.SINCE_8_0),
  /** In that fitting, a negative number that is cut to zero is treated as a positive one. */
  @ServerBug
  FOLDING_LOSES_SIGN(Span.ONLY_8_0),
  /** WHERE over a one-row MyISAM or MEMORY table is evaluated in planning, and then again. */
  CONSTANT_TABLE_FILTERED_TWICE(Span.ONLY_5_7),
  /** A UNION's column of nothing but NULL is VARBINARY, not BINARY. */
  NULL_UNION_IS_VARBINARY(Span.SINCE_9_7);

  private final Span span;

  QueryTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
