package org.numspec.reference.release;

/** How releases differ in storing values and changing rows. */
public enum StorageTrait implements Trait {
  /** Error 1062 names the key with its table. */
  QUALIFIED_KEY_NAMES(Span.SINCE_8_0),
  /** The last double below BIGINT's top stores as that top, and 2^63 is out of range. */
  DOUBLE_STORES_SATURATE(Span.SINCE_8_0),
  /**
   * In text for an integer column, a second point or half an exponent makes the server forget where
   * the point was.
   */
  @ServerBug
  SECOND_POINT_DROPS_FIRST(Span.ONLY_5_7),
  /** An unsigned column's bits are copied unchanged to a signed one of its size. */
  @ServerBug
  UNSIGNED_COPIED_RAW(Span.ONLY_5_7),
  /** A FLOAT(M,D) whose M allows it stores infinity instead of clipping. */
  @ServerBug
  WIDE_FLOAT_OVERFLOWS(Span.ONLY_5_7),
  /** Writing to tables of two engines in one transaction raises warning 6414. */
  MIXED_ENGINES_DEPRECATED(Span.SINCE_9_7),
  /** Messages of INSERT ... SELECT number the rows that were read, not those that were inserted. */
  ROWS_NUMBERED_AS_READ(Span.ONLY_5_7),
  /** Negative text beyond 64 bits stores as the top of an unsigned column, not as zero. */
  @ServerBug
  HUGE_NEGATIVE_TEXT_STORES_TOP(Span.ONLY_5_7),
  /** White space may follow a number that is stored in FLOAT or DOUBLE. */
  WHITE_SPACE_MAY_FOLLOW_DOUBLE(Span.SINCE_8_0),
  /** Bad text for FLOAT or DOUBLE is condition 1366, as for other types, and not 1265. */
  BAD_DOUBLE_TEXT_IS_INCORRECT(Span.SINCE_9_7),
  /** Without a column list, text that is refused for a DECIMAL leaves the previous row's value. */
  @ServerBug
  REFUSED_DECIMAL_KEEPS_VALUE(Span.ONLY_5_7),
  /** A warning about a CHAR column's text quotes it with its padding. */
  PADDING_QUOTED(Span.ONLY_5_7),
  /** An UPDATE that fails while it reads a virtual column also lists error 1030. */
  VIRTUAL_READ_FAILS_ENGINE(Span.SINCE_8_0),
  /** VALUES() in ON DUPLICATE KEY UPDATE raises warning 1287. */
  VALUES_FUNCTION_DEPRECATED(Span.SINCE_8_0),
  /** An error in a generated column's expression qualifies the columns that it quotes. */
  FORMULAS_NAME_THEIR_TABLE(Span.ONLY_5_7),
  /**
   * The rest of a row's named and generated columns are stored, with their conditions, after one of
   * them failed.
   */
  ROW_FILLED_AFTER_ERROR(Span.ONLY_5_7),
  /**
   * A VARCHAR that is read as a number warns even if just two bytes follow it, or four in a long
   * one.
   */
  EVERY_VARCHAR_TAIL_NOTICED(Span.SINCE_9_7),
  /** In strict mode, a row whose AUTO_INCREMENT value is beyond BIGINT never reaches the engine. */
  UNREADABLE_SEQUENCE_VALUE_REFUSED(Span.SINCE_8_0),
  /** A character that the end of a TEXT splits is condition 1366, and not 1265. */
  SPLIT_CHARACTER_IS_INCORRECT(Span.ONLY_5_7),
  /** Text just below 1, with 19 digits or more, is stored in an integer column as 0. */
  @ServerBug
  LONG_FRACTION_ROUNDS_DOWN(Span.ONLY_5_7),
  /** A row that DELETE IGNORE has to leave does not count towards its LIMIT. */
  LIMIT_COUNTS_DELETED_ROWS(Span.ONLY_5_7),
  /** An UPDATE that raises an AUTO_INCREMENT value moves InnoDB's sequence on. */
  UPDATE_ADVANCES_SEQUENCE(Span.SINCE_8_0),
  /** DELETE evaluates a constant WHERE once more, before it plans. */
  DELETE_TESTS_CONSTANT_AHEAD(Span.ONLY_5_7),
  /** In LOAD DATA, a NOT NULL column without a field is NULL again if its last field was. */
  MISSING_FIELD_STAYS_NULL(Span.UNTIL_8_0);

  private final Span span;

  StorageTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
