package org.numspec.reference.statement.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.statement.query.Scan;
import org.numspec.reference.statement.query.Sorter;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** UPDATE and DELETE, which change the rows that a scan finds. */
final class Updates {
  private Updates() {}

  /** Resolves the statement; what it gives then changes the rows, and counts them. */
  static LongSupplier update(
      Context context, Schema schema, Table table, Writer writer, Change.Update update) {
    Cursor cursor = new Cursor(context, schema, table.layout(), update.table().alias());
    RowFiller filler = writer.filler();
    Scan scan = Scan.forChange(context, cursor, update.filter().where());
    List<Integer> positions =
        Lists.map(update.settings(), setting -> cursor.position(setting.name(), "field list"));
    Resolver resolver =
        new Resolver(context, new RowScope(context, table.layout(), cursor, filler, null));
    List<RowFiller.Value> values = new ArrayList<>();
    for (Statement.Setting setting : update.settings()) {
      values.add(filler.value(positions.get(values.size()), setting.value(), resolver));
    }
    return () ->
        change(
            context,
            table,
            cursor,
            scan,
            update.filter(),
            false,
            old -> {
              filler.reread(old);
              return writer.update(old, filler.updated(old, cursor, values, positions), positions);
            });
  }

  static LongSupplier delete(
      Context context, Schema schema, Table table, Writer writer, Change.Delete delete) {
    Cursor cursor = new Cursor(context, schema, table.layout(), delete.table().alias());
    Scan scan = Scan.forChange(context, cursor, delete.filter().where());
    return () -> {
      if (context.has(StorageTrait.DELETE_TESTS_CONSTANT_AHEAD)) {
        scan.testAhead();
      }
      long deleted = change(context, table, cursor, scan, delete.filter(), true, writer::delete);
      if (table.size() == 0 && delete.filter().where() == null && !delete.filter().hasLimit()) {
        table.compact();
      }
      return deleted;
    };
  }

  /** Applies a change to each row within the limit, and counts those that it says it changed. */
  private static long change(
      Context context,
      Table table,
      Cursor cursor,
      Scan scan,
      Query.Filter filter,
      boolean deletes,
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
          table,
          order,
          row -> {
            boolean done = change.test(row);

            if (done || !deletes || !context.has(StorageTrait.LIMIT_COUNTS_DELETED_ROWS)) {
              changed.add(done);
            }
            return changed.size() < filter.limit();
          });
    }
    return Collections.frequency(changed, true);
  }
}
