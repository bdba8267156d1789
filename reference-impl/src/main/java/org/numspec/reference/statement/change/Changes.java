package org.numspec.reference.statement.change;

import java.util.function.LongSupplier;
import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;

/** Runs the statements that change rows. */
public final class Changes {
  private Changes() {}

  public static Result run(Context context, Schema schema, Change change) {
    long affected;
    if (change instanceof Change.LoadData load) {
      affected = new Loader(context, schema, load).run();
    } else if (change instanceof Change.Insert insert) {
      affected = new Inserter(context, schema, schema.tableToChange(insert.table()), insert).run();
    } else {
      Table table = schema.tableToChange(tableName(change));
      if (table.warnsWhenRead()) {
        throw new UnsupportedSql("reading a table whose virtual column raises warnings");
      }
      Writer writer = writer(context, schema, table, change);
      affected =
          writer.atomically(
              () -> {
                LongSupplier work = prepare(context, schema, table, writer, change);
                writer.begin();
                return work.getAsLong();
              });
    }
    return new Result.Done(affected, context.diagnostics().raised());
  }

  /** Raises what PREPARE does: the errors of names and counts. Nothing is changed. */
  public static void check(Context context, Schema schema, Change change) {
    if (change instanceof Change.Insert insert) {
      new Inserter(context, schema, schema.open(insert.table(), true), insert).prepare();
    } else if (!(change instanceof Change.LoadData)) {
      Table table = schema.open(tableName(change), true);
      prepare(context, schema, table, writer(context, schema, table, change), change);
    }
  }

  private static String tableName(Change change) {
    return (change instanceof Change.Update update
            ? update.table()
            : ((Change.Delete) change).table())
        .name();
  }

  private static Writer writer(Context context, Schema schema, Table table, Change change) {
    boolean ignore =
        change instanceof Change.Update update
            ? update.ignore()
            : ((Change.Delete) change).ignore();
    return new Writer(context, schema, table, ignore, 0);
  }

  private static LongSupplier prepare(
      Context context, Schema schema, Table table, Writer writer, Change change) {
    return change instanceof Change.Update update
        ? Updates.update(context, schema, table, writer, update)
        : Updates.delete(context, schema, table, writer, (Change.Delete) change);
  }
}
