package org.numspec.reference.release;

/** How releases differ in the words and forms that they accept. */
public enum SyntaxTrait implements Trait {
  /** RANK, ROWS, OVER and their like are reserved. */
  WINDOW_WORDS_RESERVED(Span.SINCE_8_0),
  /** QUALIFY, TABLESAMPLE and their like are reserved. */
  ANALYTIC_WORDS_RESERVED(Span.SINCE_9_7),
  /** A comment inside another raises warning 1681. */
  NESTED_COMMENTS_DEPRECATED(Span.SINCE_8_0),
  /** A versioned comment's number may have six digits. */
  SIX_DIGIT_VERSIONS(Span.SINCE_9_7),
  /** SELECT may have WHERE without FROM. */
  WHERE_WITHOUT_FROM(Span.SINCE_8_0);

  private final Span span;

  SyntaxTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
