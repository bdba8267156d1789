package org.numspec.reference.release;

/** How releases differ in defining and describing tables. */
public enum DefinitionTrait implements Trait {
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
  /** Without strict mode, text that is no number is accepted as a DECIMAL's default. */
  LENIENT_DECIMAL_DEFAULT(Span.SINCE_8_0),
  /** CREATE and DROP TABLE change nothing when they fail. */
  ATOMIC_DEFINITIONS(Span.SINCE_8_0);

  private final Span span;

  DefinitionTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
