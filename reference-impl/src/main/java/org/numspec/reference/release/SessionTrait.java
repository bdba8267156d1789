package org.numspec.reference.release;

/** How releases differ in their settings, variables and lists of warnings. */
public enum SessionTrait implements Trait {
  /** NO_AUTO_CREATE_USER and the modes named after other databases exist. */
  LEGACY_SQL_MODES(Span.ONLY_5_7),
  /** TIME_TRUNCATE_FRACTIONAL exists. */
  FRACTIONAL_TIME_MODE(Span.SINCE_8_0),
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
