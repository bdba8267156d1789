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
  /** That fitting also takes a DECIMAL that is computed from constants. */
  FOLDS_COMPUTED_DECIMALS(Span.SINCE_9_7),
  /** In that fitting, a negative number that is cut to zero is treated as a positive one. */
  @ServerBug
  FOLDING_LOSES_SIGN(Span.ONLY_8_0),
  /** WHERE over a one-row MyISAM or MEMORY table is evaluated in planning, and then again. */
  CONSTANT_TABLE_FILTERED_TWICE(Span.ONLY_5_7),
  /** A UNION's column of nothing but NULL is VARBINARY, not BINARY. */
  NULL_UNION_IS_VARBINARY(Span.SINCE_9_7),
  /** WITH, column names after a derived table's, and parentheses around any query. */
  COMMON_TABLE_EXPRESSIONS(Span.SINCE_8_0),
  /** EXCEPT and INTERSECT exist, and messages about UNION name them and their ORDER BY. */
  SET_OPERATIONS(Span.SINCE_8_0),
  /** GROUP BY also sorts, and takes ASC and DESC. */
  GROUP_BY_SORTS(Span.ONLY_5_7),
  /** A unique key determines its row once WHERE has ruled out NULL in it. */
  WHERE_COMPLETES_UNIQUE_KEY(Span.SINCE_8_0),
  /** A join without a key hashes one side, rather than trying every pair. */
  HASH_JOINS(Span.SINCE_8_0),
  /** A derived table in a subquery sees the columns of the queries around that. */
  DERIVED_TABLES_SEE_OUT(Span.SINCE_8_0),

  /** A temporary table has a BIT column for an expression of that type, not an integer. */
  TEMPORARY_BITS(Span.SINCE_9_7),
  /** A temporary table's hidden columns are named after their expressions, not numbered. */
  HIDDEN_COLUMNS_NAMED(Span.SINCE_8_0),
  /** Messages name a view with its schema. */
  VIEWS_QUALIFIED(Span.SINCE_8_0),
  /** Rows that a key has found are compared with the constant again if they are to be sorted. */
  SORTING_RECHECKS_LOOKUP(Span.ONLY_5_7),

  /** A temporary table's column names its table for the client, so that it has a display width. */
  TEMPORARY_COLUMNS_HAVE_TABLES(Span.SINCE_8_0),
  /**
   * A scalar subquery's integer loses what it was: a BIT shows digits, and UNSIGNED can go
   * negative.
   */
  @ServerBug
  SUBQUERY_FORGETS_INTEGER_TYPE(Span.ONLY_5_7),
  /** After a subquery, messages count the rows that it gave, not those that it read. */
  SUBQUERY_COUNTS_ITS_RESULT(Span.SINCE_8_0),
  /** GROUP BY reads MyISAM through a key even if it then needs the rows as well. */
  MYISAM_GROUPS_BY_ANY_KEY(Span.SINCE_8_0),
  /** A condition on a materialised query is tested before its values are stored. */
  CONDITIONS_PUSHED_DOWN(Span.SINCE_8_0),
  /** A UNION ALL that is not sorted does not evaluate the rows that its offset skips. */
  UNION_SKIPS_UNEVALUATED(Span.ONLY_5_7),
  /**
   * SUM and AVG with DISTINCT keep their values in their own type, and report those that do not
   * fit.
   */
  DISTINCT_SUMS_KEEP_OWN_TYPE(Span.SINCE_9_7),
  /**
   * A merged query's constant, outer-joined and then sorted, is NULL or not as the last row was.
   */
  @ServerBug
  OPTIONAL_CONSTANTS_NOT_STORED(Span.ONLY_5_7),
  /** AVG of a FLOAT or DOUBLE is as long as its argument and its extra places. */
  AVERAGE_AS_LONG_AS_ARGUMENT(Span.ONLY_5_7),
  /** Bytes that are no characters are an error in a UNION's text column, not a warning. */
  UNION_REFUSES_STRAY_BYTES(Span.SINCE_9_7),
  /** A DECIMAL's sort key has as many digits as its precision, not as its length. */
  SORT_KEYS_FOLLOW_PRECISION(Span.SINCE_9_7),
  /** An error while rows are sorted is listed a second time, as the reason that the sort ended. */
  FAILED_SORT_REPORTS_AGAIN(Span.ONLY_5_7),
  /** A DROP VIEW that fails drops nothing. */
  ATOMIC_DROP_VIEW(Span.SINCE_8_0),
  /** DROP VIEW IF EXISTS of a table is an error. */
  DROP_VIEW_REFUSES_TABLE(Span.ONLY_8_0),
  /**
   * A message about the operand of an aggregate gives the number of its group for that of the row.
   */
  AGGREGATES_COUNT_GROUPS(Span.SINCE_9_7),
  /** Text that a key refuses still limits its range, as zero. */
  RANGES_TAKE_REFUSED_TEXT(Span.SINCE_8_0),
  /**
   * The limit that {@code <=} gives a key's range is compared with its constant, as the others are.
   */
  UPPER_LIMIT_COMPARED(Span.SINCE_8_0),
  /** A constant beyond a unique key's type is looked up as the nearest value, and then compared. */
  CLIPPED_VALUE_LOOKED_UP(Span.ONLY_5_7),
  /** A function's text is sorted by no more characters than its type declares. */
  TEXT_SORT_KEYS_CUT(Span.ONLY_5_7);

  private final Span span;

  QueryTrait(Span span) {
    this.span = span;
  }

  @Override
  public Span span() {
    return span;
  }
}
