package org.numspec.reference.statement.query;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Row;

/** Visits the rows that pass WHERE, in the order of ORDER BY. */
public final class Scan {

  private final Context context;
  private final Cursor cursor;
  private final @Nullable WhereClause where;

  private Scan(Context context, Cursor cursor, @Nullable Node where, WhereClause.Use use) {
    this.context = context;
    this.cursor = cursor;
    this.where =
        where == null ? null : new WhereClause(context, cursor.scope("where clause"), where, use);
  }

  public static Scan forChange(Context context, Cursor cursor, @Nullable Node where) {
    return new Scan(context, cursor, where, WhereClause.Use.CHANGE);
  }

  static Scan forQuery(
      Context context, Cursor cursor, @Nullable Node where, boolean constantTable) {
    return new Scan(
        context,
        cursor,
        where,
        constantTable ? WhereClause.Use.CONSTANT_QUERY : WhereClause.Use.QUERY);
  }

  /** Does what a server does before it reads a row, and tells whether any row can pass. */
  private boolean plan() {
    boolean possible = where == null || where.plan();
    context.diagnostics().stopIfFailed();
    return possible;
  }

  /** Moves the cursor to each row and calls the visitor, until that returns false. */
  public void visit(AccessPath path, List<Sorter.Key> order, Predicate<Row> visitor) {
    if (!plan()) {
      return;
    }
    Sorter sorter = new Sorter(context, order);
    long number = 1;
    for (Row row : path.rows()) {
      moveTo(row, number);
      boolean passes = passes();
      number += passes || !path.ranged() ? 1 : 0;
      if (!passes) {
        continue;
      }
      if (sorter.hasKeys()) {
        sorter.add(row);
      } else if (!visitor.test(row)) {
        return;
      }
    }
    context.diagnostics().setRow(number);
    number = 1;
    for (Row row : sorter.sorted()) {
      moveTo(row, number++);
      if (!visitor.test(row)) {
        return;
      }
    }
  }

  private void moveTo(Row row, long number) {
    cursor.moveTo(row);
    context.diagnostics().setRow(number);
  }

  private boolean passes() {
    boolean passes = where == null || where.holds();
    context.diagnostics().stopIfFailed();
    return passes;
  }
}
