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
  /** The last double below BIGINT's top stores as that top, and 2^63 is out of range. */
  DOUBLE_STORES_SATURATE(Span.SINCE_8_0),
  /** In text for an integer column, a second point makes the server forget the first. */
  SECOND_POINT_DROPS_FIRST(Span.ONLY_5_7),
  /** An unsigned integer column's bits are copied unchanged to a signed one of its size. */
  UNSIGNED_COPIED_RAW(Span.ONLY_5_7),
  /** A FLOAT(M,D) whose M allows it stores infinity instead of clipping. */
  WIDE_FLOAT_OVERFLOWS(Span.ONLY_5_7),
  /** Writing to tables of two engines in one transaction raises warning 6414. */
  MIXED_ENGINES_DEPRECATED(Span.SINCE_9_7),
  /** Messages of INSERT ... SELECT number the rows that were read, not those that were inserted. */
  ROWS_NUMBERED_AS_READ(Span.ONLY_5_7),
  /** UNION takes the two zeros of a double for one value. */
  UNION_MERGES_ZEROS(Span.SINCE_9_7),
  /** A UNION that sorts or drops duplicates runs every part, even once its LIMIT is reached. */
  UNION_RUNS_EVERY_PART(Span.ONLY_5_7),
  /** Negative text beyond 64 bits stores as the top of an unsigned column, not as zero. */
  HUGE_NEGATIVE_TEXT_STORES_TOP(Span.ONLY_5_7),
  /** A UNION's column starts as its first part's and is adjusted part by part, unlike IF's type. */
  UNION_TYPED_FROM_FIRST(Span.ONLY_5_7),
  /** White space may follow a number that is stored in FLOAT or DOUBLE. */
  WHITE_SPACE_MAY_FOLLOW_DOUBLE(Span.SINCE_8_0),
  /** Bad text for FLOAT or DOUBLE is condition 1366, as for other types, and not 1265. */
  BAD_DOUBLE_TEXT_IS_INCORRECT(Span.SINCE_9_7),
  /** Text that strict mode refuses for a DECIMAL leaves the previous row's value, not zero. */
  REFUSED_DECIMAL_KEEPS_VALUE(Span.ONLY_5_7),
  /** Without strict mode, text that is no number is accepted as a DECIMAL's default. */
  LENIENT_DECIMAL_DEFAULT(Span.SINCE_8_0),
  /** CREATE and DROP TABLE change nothing when they fail. */
  ATOMIC_DEFINITIONS(Span.SINCE_8_0),
  /** SELECT may have WHERE without FROM. */
  WHERE_WITHOUT_FROM(Span.SINCE_8_0),
  /** A column's comparison with a literal in WHERE is fitted to the column's type in advance. */
  WHERE_FOLDS_CONSTANTS(Span.SINCE_8_0),
  /** In that fitting, a negative number that is cut to zero is treated as a positive one. */
  FOLDING_LOSES_SIGN(Span.ONLY_8_0),
  /** WHERE over a one-row MyISAM or MEMORY table is evaluated in planning, and then again. */
  CONSTANT_TABLE_FILTERED_TWICE(Span.ONLY_5_7),
  /** A UNION's column of nothing but NULL is VARBINARY, not BINARY. */
  NULL_UNION_IS_VARBINARY(Span.SINCE_9_7),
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
