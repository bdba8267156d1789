package org.numspec.reference.release;

/** How releases differ in their settings, variables and lists of warnings. */
public enum SessionTrait implements Trait {
  /** NO_AUTO_CREATE_USER and the modes named after other databases exist. */
  LEGACY_SQL_MODES(Span.ONLY_5_7),
  /** TIME_TRUNCATE_FRACTIONAL exists. */
  FRACTIONAL_TIME_MODE(Span.SINCE_8_0),
  /** utf8mb3 and its collations raise warnings. */
  UTF8MB3_DEPRECATED(Span.SINCE_8_0),
  /** {@code :=} inside an expression raises warning 1287. */
  ASSIGNMENT_DEPRECATED(Span.SINCE_8_0),
  /** A variable is shown with no more places than its type has. */
  HELD_VALUE_SHOWN_AS_DECLARED(Span.SINCE_8_0),
  /** A variable that holds text is a MEDIUMTEXT, not a LONGTEXT. */
  VARIABLE_SIZED_IN_BYTES(Span.ONLY_5_7),
  /** To IF, CASE and their like, a variable that holds text is a VARCHAR. */
  VARIABLE_CHOSEN_AS_VARCHAR(Span.ONLY_8_0),
  /** A variable's double beyond BIGINT is read as the nearer end of it, not as the lowest. */
  HELD_DOUBLE_SATURATES(Span.SINCE_8_0),
  /** A parameter, or a variable that was never set, takes its type from its place. */
  PLACE_GIVES_TYPE(Span.SINCE_8_0),
  /**
   * An unsigned variable is signed as a double or a DECIMAL, and a parameter as a double or text.
   */
  @ServerBug
  HELD_VALUE_LOSES_SIGN(Span.ONLY_5_7),
  /** SHOW WARNINGS keeps 1024 rows rather than 64. */
  LONG_WARNING_LIST(Span.SINCE_8_0);

  private final Span span;

  SessionTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
