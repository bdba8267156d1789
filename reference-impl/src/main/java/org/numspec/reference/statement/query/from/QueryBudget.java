package org.numspec.reference.statement.query.from;

import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.syntax.QueryLimits;

/** Counts what one statement's queries do, and ends the statement at its {@link QueryLimits}. */
public final class QueryBudget {
  private long rows;
  private int expansions;

  public void tryRows(long count) {
    rows += count;
    if (rows > QueryLimits.ROWS_TRIED) {
      throw new UnsupportedSql(
          "joins and subqueries that try more than " + QueryLimits.ROWS_TRIED + " rows");
    }
  }

  public void expand() {
    if (++expansions > QueryLimits.EXPANSIONS) {
      throw new UnsupportedSql(
          "more than " + QueryLimits.EXPANSIONS + " uses of views and WITH's tables");
    }
  }
}
