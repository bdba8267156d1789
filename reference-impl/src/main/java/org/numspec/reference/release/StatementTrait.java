package org.numspec.reference.release;

/** How releases differ in defining tables, storing values and running statements. */
public enum StatementTrait implements Trait {
  /** NO_AUTO_CREATE_USER and the modes named after other databases exist. */
  LEGACY_SQL_MODES(Span.ONLY_5_7),
  /** TIME_TRUNCATE_FRACTIONAL exists. */
  FRACTIONAL_TIME_MODE(Span.SINCE_8_0),
  /** SHOW WARNINGS keeps 1024 rows rather than 64. */
  LONG_WARNING_LIST(Span.SINCE_8_0),
  /** Display widths, ZEROFILL, FLOAT(M,D) and UNSIGNED fractions raise warning 1681. */
  TYPE_ATTRIBUTES_DEPRECATED(Span.SINCE_8_0),
  /** SHOW COLUMNS leaves out the display width, except for ZEROFILL and TINYINT(1). */
  DISPLAY_WIDTH_HIDDEN(Span.SINCE_8_0),
  /** SHOW COLUMNS reads the data dictionary, whose columns have other types. */
  DATA_DICTIONARY(Span.SINCE_8_0),
  /** AUTO_INCREMENT on FLOAT or DOUBLE raises warning 3856. */
  FLOAT_AUTO_INCREMENT_DEPRECATED(Span.ONLY_8_0),
  /** AUTO_INCREMENT on FLOAT or DOUBLE is error 1063. */
  FLOAT_AUTO_INCREMENT_REFUSED(Span.SINCE_9_7),
  /** Error 1062 names the key with its table. */
  QUALIFIED_KEY_NAMES(Span.SINCE_8_0),
  /** An UPDATE that raises an AUTO_INCREMENT value moves InnoDB's sequence on. */
  UPDATE_ADVANCES_SEQUENCE(Span.SINCE_8_0);

  private final Span span;

  StatementTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
