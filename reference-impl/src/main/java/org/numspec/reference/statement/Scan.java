package org.numspec.reference.statement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.Resolver;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Row;

/** Visits the rows that pass WHERE, in the order of ORDER BY. */
final class Scan {
  /** A resolved key of ORDER BY. */
  record SortKey(Expr expr, boolean descending) {}

  private record Keyed(Row row, List<@Nullable Object> keys) {}

  private final Context context;
  private final Cursor cursor;
  private final @Nullable Expr where;

  Scan(Context context, Cursor cursor, @Nullable Node where) {
    this.context = context;
    this.cursor = cursor;
    this.where =
        where == null ? null : new Resolver(context, cursor.scope("where clause")).condition(where);
  }

  /** Moves the cursor to each row and calls the visitor, until that returns false. */
  void visit(List<Row> rows, List<SortKey> order, Predicate<Row> visitor) {
    boolean constant = where == null || where.isConstant();
    if (constant && !passes()) {
      return;
    }
    List<SortKey> keys = order.stream().filter(key -> !key.expr().isConstant()).toList();
    List<Keyed> keyed = new ArrayList<>();
    List<Ordering> orderings =
        keys.stream().map(key -> Ordering.of(context, List.of(key.expr()))).toList();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      cursor.moveTo(row);
      context.diagnostics().setRow(i + 1);
      if (!constant && !passes()) {
        continue;
      }
      if (!keys.isEmpty()) {
        keyed.add(
            new Keyed(
                row,
                IntStream.range(0, keys.size())
                    .mapToObj(k -> orderings.get(k).key(keys.get(k).expr()))
                    .toList()));
      } else if (!visitor.test(row)) {
        return;
      }
    }
    keyed.sort((left, right) -> compare(keys, orderings, left, right));
    for (int i = 0; i < keyed.size(); i++) {
      cursor.moveTo(keyed.get(i).row());
      context.diagnostics().setRow(i + 1);
      if (!visitor.test(keyed.get(i).row())) {
        return;
      }
    }
  }

  private boolean passes() {
    return where == null || Boolean.TRUE.equals(where.truth());
  }

  private static int compare(
      List<SortKey> keys, List<Ordering> orderings, Keyed left, Keyed right) {
    for (int i = 0; i < keys.size(); i++) {
      int order =
          Comparator.nullsFirst(orderings.get(i)::compare)
              .compare(left.keys().get(i), right.keys().get(i));
      if (order != 0) {
        return keys.get(i).descending() ? -order : order;
      }
    }
    return 0;
  }
}
