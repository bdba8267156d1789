package org.numspec.reference.syntax;

/** Bounds on a query, far above real use, that keep it from hanging or filling the heap. */
public final class QueryLimits {
  /** Tables in one join, which is also a server's limit. */
  public static final int TABLES = 61;

  /** Subqueries, derived tables and views inside one another. */
  public static final int NESTING = 60;

  /** Uses of views and of WITH's tables in one statement, each of which may use others. */
  public static final int EXPANSIONS = 1_000;

  /** Operators and operands behind one column of a merged view or derived table. */
  public static final int MERGED_SIZE = 1_000;

  /** Rows that a join gives at any of its steps. */
  public static final int JOINED_ROWS = 2_000_000;

  /** Rows and pairs of rows that one statement's joins and subqueries try. */
  public static final int ROWS_TRIED = 20_000_000;

  private QueryLimits() {}
}
