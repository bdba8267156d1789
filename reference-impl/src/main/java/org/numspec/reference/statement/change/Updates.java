package org.numspec.reference.statement.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.AccessPath;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.statement.query.Scan;
import org.numspec.reference.statement.query.Sorter;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** UPDATE and DELETE, which change the rows that a scan finds. */
public final class Updates {
  private Updates() {}

  public static long update(Context context, Schema schema, Change.Update update) {
    Table table = schema.tableToChange(context, update.table().name());
    Cursor cursor = new Cursor(context, table.layout(), update.table().alias());
    Writer writer = new Writer(context, table, update.ignore(), 0);
    return writer.atomically(
        () -> {
          Scan scan = Scan.forChange(context, cursor, update.filter().where());
          List<Integer> positions =
              Lists.map(
                  update.settings(), setting -> cursor.position(setting.name(), "field list"));
          Resolver resolver = new Resolver(context, cursor.scope("field list"));
          List<Optional<Expr>> values =
              Lists.map(update.settings(), setting -> setting.value().map(resolver::resolve));
          return change(
              context,
              table,
              cursor,
              scan,
              update.filter(),
              old -> {
                Row row = old.copy();
                // Later assignments see the values of earlier ones.
                cursor.moveTo(row);
                for (int i = 0; i < positions.size(); i++) {
                  assign(context, writer, table.layout(), row, positions.get(i), values.get(i));
                  context.diagnostics().stopIfFailed();
                }
                return writer.update(old, row);
              });
        });
  }

  public static long delete(Context context, Schema schema, Change.Delete delete) {
    Table table = schema.tableToChange(context, delete.table().name());
    Cursor cursor = new Cursor(context, table.layout(), delete.table().alias());
    long deleted =
        new Writer(context, table, delete.ignore(), 0)
            .atomically(
                () ->
                    change(
                        context,
                        table,
                        cursor,
                        Scan.forChange(context, cursor, delete.filter().where()),
                        delete.filter(),
                        row -> {
                          table.delete(row);
                          return true;
                        }));
    if (table.size() == 0 && delete.filter().where() == null) {
      table.compact();
    }
    return deleted;
  }

  private static void assign(
      Context context, Writer writer, Layout layout, Row row, int position, Optional<Expr> value) {
    if (value.isEmpty()) {
      writer.setDefault(row, position);
      return;
    }
    Column column = layout.columns().get(position);
    Object stored = writer.assignment(position).convert(value.get());
    if (stored == null && !column.nullable()) {
      context.warn(StatementCondition.NULL_NOT_ALLOWED, column.name());
      stored = column.type().zero();
    }
    row.set(position, stored);
  }

  /** Applies a change to each row within the limit, and counts those that it says it changed. */
  private static long change(
      Context context,
      Table table,
      Cursor cursor,
      Scan scan,
      Query.Filter filter,
      Predicate<Row> change) {
    Resolver resolver = new Resolver(context, cursor.scope("order clause"));
    List<Sorter.Key> order =
        Lists.map(
            filter.order(),
            key ->
                new Sorter.Key(
                    RowSource.numbered(List.of(), key.key())
                        .orElseGet(() -> resolver.resolve(key.key())),
                    key.descending()));
    List<Boolean> changed = new ArrayList<>();
    if (filter.limit() > 0) {
      scan.visit(
          AccessPath.of(table, filter.where()),
          order,
          row -> changed.add(change.test(row)) && changed.size() < filter.limit());
    }
    return Collections.frequency(changed, true);
  }
}
