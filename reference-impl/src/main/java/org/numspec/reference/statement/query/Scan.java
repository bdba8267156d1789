package org.numspec.reference.statement.query;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.EqualityIndex;
import org.numspec.reference.statement.query.from.Frame;
import org.numspec.reference.statement.query.from.KeyChoice;
import org.numspec.reference.statement.query.from.KeyRange;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.statement.query.from.StoredRows;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** Visits the rows of one table that pass WHERE, in the order of ORDER BY. */
public final class Scan {
  private final Context context;
  private final Relation table;
  private final WhereClause where;
  private @Nullable EqualityIndex index;

  Scan(Context context, Relation table, WhereClause where) {
    this.context = context;
    this.table = table;
    this.where = where;
  }

  public static Scan forChange(Context context, Cursor cursor, @Nullable Node where) {
    WhereClause.Use use = WhereClause.Use.CHANGE;
    List<Expr> conditions =
        where == null
            ? List.of()
            : List.of(WhereClause.resolve(context, cursor.scope("where clause"), where, use));
    return new Scan(context, cursor.relation(), new WhereClause(context, conditions, use));
  }

  /** See {@link WhereClause#testAhead}. */
  public void testAhead() {
    where.testAhead();
    context.diagnostics().stopIfFailed();
  }

  /** For a change: moves the cursor to each row and calls the visitor, until that returns false. */
  public void visit(Table changed, List<Sorter.Key> order, Predicate<Row> visitor) {
    boolean possible = where.plan();
    context.diagnostics().stopIfFailed();
    if (possible) {
      KeyChoice choice = KeyChoice.of(table, where.terms(), null);
      Predicate<Row> within = KeyRange.of(context, table, where.terms());
      context.diagnostics().stopIfFailed();
      List<Row> rows = Lists.filter(new StoredRows(changed).rows(choice.key()), within);
      visit(rows, choice.ranged(), order, visitor);
    }
  }

  /** Those of the rows that may go with the current row of the queries around this one. */
  List<Row> candidates(List<Row> rows, boolean hashJoined) {
    if (!table.content().isStable() || rows.size() <= EqualityIndex.FEW && !hashJoined) {
      return rows;
    }
    long before = context.diagnostics().count();
    if (index == null) {
      Frame frame = new Frame(List.of(table));
      List<EqualityIndex.Link> links =
          EqualityIndex.Link.among(where.terms(), frame, frame.mask(table));
      if (links.isEmpty()) {
        return rows;
      }
      index = new EqualityIndex(links, hashJoined);
      for (Row row : rows) {
        table.moveTo(row);
        index.add();
      }
      if (hashJoined) {
        index.settled().forEach(link -> where.assume(link.equality()));
      }
    }
    List<Row> found = Lists.map(index.find(), rows::get);
    if (!hashJoined && context.diagnostics().count() > before) {
      throw new UnsupportedSql("warnings from a correlated subquery over many rows");
    }
    return found;
  }

  void visit(List<Row> rows, boolean ranged, List<Sorter.Key> order, Predicate<Row> visitor) {
    Sorter<Row> sorter = new Sorter<>(context, order);
    Diagnostics diagnostics = context.diagnostics();
    diagnostics.setRow(1);
    for (Row row : rows) {
      table.moveTo(row);
      boolean passes = where.holds();
      sorter.stopIfFailed();
      if (passes && sorter.hasKeys()) {
        sorter.add(row);
      } else if (passes && !visitor.test(row)) {
        diagnostics.setRow(diagnostics.row() + 1);
        return;
      }
      diagnostics.setRow(diagnostics.row() + (passes || !ranged ? 1 : 0));
    }
    List<Row> sorted = sorter.sorted();
    if (!sorted.isEmpty()) {
      diagnostics.setRow(1);
    }
    for (Row row : sorted) {
      table.moveTo(row);
      boolean goesOn = visitor.test(row);
      diagnostics.setRow(diagnostics.row() + 1);
      if (!goesOn) {
        return;
      }
    }
  }
}
