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
  /**
   * Expression defaults, row aliases, invisible keys, RENAME COLUMN and ALGORITHM=INSTANT exist.
   */
  NEWER_CLAUSES(Span.SINCE_8_0),
  /** CHECK constraints are kept and enforced, not just read. */
  CHECKS_ENFORCED(Span.SINCE_8_0),
  /** DESC in a key is kept, not just read. */
  DESCENDING_KEYS(Span.SINCE_8_0),
  /** REFERENCES after a column's type makes a foreign key. */
  INLINE_REFERENCES(Span.SINCE_9_7),
  /** A foreign key has to refer to the whole of a unique key. */
  REFERENCES_NEED_UNIQUE_KEY(Span.SINCE_9_7),
  /** The storage engine keeps foreign keys, with errors of its own and RESTRICT for the default. */
  ENGINE_KEEPS_FOREIGN_KEYS(Span.ONLY_5_7),
  /** A TIMESTAMP is NOT NULL unless it says otherwise, and a table's first follows the clock. */
  IMPLICIT_TIMESTAMPS(Span.ONLY_5_7),
  /** The schema's character set is latin1 until it is changed. */
  LATIN1_BY_DEFAULT(Span.ONLY_5_7),
  /** The column for an empty string or NULL is a VARCHAR(0), not a CHAR(0). */
  EMPTY_RESULT_VARIES(Span.SINCE_9_7),
  /**
   * The column for a computed FLOAT or DOUBLE has its type and sign, and a DOUBLE the usual length.
   */
  REAL_RESULTS_KEEP_TYPE(Span.SINCE_8_0),
  /** ALTER TABLE changes a collation, or utf8mb3 to utf8mb4, without copying the rows. */
  COLLATION_CHANGES_IN_PLACE(Span.SINCE_8_0),
  /** CREATE TABLE ... SELECT gives a BIT column zero or NULL in place of its default. */
  @ServerBug
  COPIED_BIT_LOSES_DEFAULT(Span.SINCE_9_7),
  /** CREATE and DROP TABLE change nothing when they fail. */
  ATOMIC_DEFINITIONS(Span.SINCE_8_0),
  /** Like MyISAM, MEMORY copies a table whose keyed DOUBLE would be packed in another way. */
  MEMORY_KEYS_SEEM_PACKED(Span.ONLY_5_7),
  /**
   * In CREATE TABLE ... SELECT, strict mode also applies to the constants that resolving evaluates.
   */
  STRICT_WHILE_QUERY_IS_RESOLVED(Span.ONLY_5_7);

  private final Span span;

  DefinitionTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
