package org.numspec.reference.statement.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** INSERT and REPLACE, from VALUES or from a query. */
public final class Inserter {
  private final Context context;
  private final Schema schema;
  private final Change.Insert insert;
  private final Table table;
  private final Layout layout;
  private final Writer writer;
  private final RowFiller filler;
  private final Cursor cursor;
  private List<Integer> positions = List.of();
  private ToLongFunction<Row> adding;
  private long attempted;
  private long affected;

  public Inserter(Context context, Schema schema, Table table, Change.Insert insert) {
    this.context = context;
    this.schema = schema;
    this.insert = insert;
    this.table = table;
    this.layout = table.layout();
    this.writer = new Writer(context, schema, table, insert.ignore(), insert.rows().size());
    this.filler = writer.filler();
    this.cursor = new Cursor(context, schema, layout, insert.table());
    this.adding =
        insert.onDuplicate() == Change.OnDuplicate.REPLACE ? writer::replace : writer::insert;
    boolean lone = insert.rows().size() == 1 && !insert.ignore();
    filler.setOnNull(lone ? RowFiller.OnNull.FAIL : RowFiller.OnNull.WARN_ONCE);
  }

  /** Resolves the statement; what it gives then stores the rows. */
  Runnable prepare() {
    Query query = insert.query();
    boolean allDefaults =
        query == null && insert.columns().isEmpty() && insert.rows().get(0).isEmpty();
    positions = allDefaults ? List.of() : filler.positions(insert.columns());
    RowSource source = query == null ? null : RowSource.of(context, schema, query);
    Runnable work = source == null ? fromValues() : fromQuery(source);
    Change.Upsert upsert = insert.upsert();
    if (upsert != null) {
      prepareUpdate(upsert, source);
    }
    return work;
  }

  long run() {
    return writer.atomically(
        () -> {
          Runnable work = prepare();
          writer.begin();
          filler.resolveFormulas();
          schema.programs().checkSilent(layout, "INSERT");
          work.run();
          return affected;
        });
  }

  /** Fills the table of CREATE TABLE ... SELECT. */
  public long fill(RowSource source) {
    return writer.atomically(
        () -> {
          positions = filler.positions(insert.columns());
          fromQuery(source).run();
          return affected;
        });
  }

  private Runnable fromValues() {
    Resolver resolver = new Resolver(context, new RowScope(context, layout, cursor, filler, null));
    List<List<RowFiller.Value>> rows = new ArrayList<>();
    for (List<Optional<Node>> row : insert.rows()) {
      if (row.size() != positions.size()) {
        throw StatementCondition.VALUE_COUNT.error(rows.size() + 1);
      }
      List<RowFiller.Value> values = new ArrayList<>(row.size());
      for (int i = 0; i < row.size(); i++) {
        values.add(filler.value(positions.get(i), row.get(i), resolver));
      }
      rows.add(values);
    }
    return () -> {
      for (List<RowFiller.Value> values : rows) {
        // A row that a CHECK turns away takes no number.
        context.diagnostics().setRow(attempted + 1 - writer.rowsRefusedByCheck());
        insertRow(values);
      }
    };
  }

  private Runnable fromQuery(RowSource source) {
    if (source.outputs().size() != positions.size()) {
      throw StatementCondition.VALUE_COUNT.error(1);
    }
    List<RowFiller.Value> values = new ArrayList<>();
    for (RowSource.Output output : source.outputs()) {
      values.add(filler.value(positions.get(values.size()), output.expr()));
    }
    Query.TableName from = insert.query() instanceof Query.Select select ? select.table() : null;
    boolean asRead =
        from != null && context.has(StorageTrait.ROWS_NUMBERED_AS_READ) && !isConstant(from.name());
    // A query of the table itself is read into a buffer first, and then read again from there.
    boolean buffered = insert.query() != null && source.reads(insert.table());
    long readBefore = asRead && buffered ? table.size() : 0;
    return () ->
        source.forEachRow(
            () -> {
              if (!asRead || buffered) {
                context.diagnostics().setRow(readBefore + attempted + 1);
              }
              insertRow(values);
            });
  }

  /** The one row of a MyISAM or MEMORY table is read while planning, and so is not counted. */
  private boolean isConstant(String name) {
    Table read = schema.permanent(name);
    return read != null
        && read != table
        && read.layout().engine() != Engine.INNODB
        && read.size() == 1;
  }

  private void prepareUpdate(Change.Upsert upsert, @Nullable RowSource source) {
    Cursor fresh = new Cursor(context, layout, insert.table());
    List<Integer> assigned =
        Lists.map(upsert.settings(), setting -> cursor.position(setting.name(), "field list"));
    RowScope.NewRow newRow = new RowScope.NewRow(fresh, upsert.alias(), aliased(upsert), source);
    Resolver resolver =
        new Resolver(context, new RowScope(context, layout, cursor, filler, newRow));
    List<RowFiller.Value> values = new ArrayList<>();
    for (Statement.Setting setting : upsert.settings()) {
      values.add(filler.value(assigned.get(values.size()), setting.value(), resolver));
    }
    adding =
        row -> {
          fresh.moveTo(row);
          return writer.upsert(row, old -> filler.updated(old, cursor, values, assigned), assigned);
        };
  }

  private Map<String, Integer> aliased(Change.Upsert upsert) {
    List<String> given = upsert.aliasColumns();
    if (upsert.alias().equals(insert.table())
        || !given.isEmpty() && given.size() != positions.size()) {
      throw new UnsupportedSql("a row alias that does not suit its row");
    }
    Map<String, Integer> names = new HashMap<>();
    for (int i = 0; i < positions.size() && !upsert.alias().isEmpty(); i++) {
      String name = given.isEmpty() ? layout.columns().get(positions.get(i)).name() : given.get(i);
      names.put(name.toLowerCase(Locale.ROOT), positions.get(i));
    }
    return names;
  }

  private void insertRow(List<RowFiller.Value> values) {
    attempted++;
    Row row = filler.blankRow();
    int auto = layout.autoColumn();
    if (auto >= 0 && !positions.contains(auto)) {
      row.set(auto, null);
    }
    cursor.moveTo(row);
    filler.storeAll(row, values, !insert.columns().isEmpty());
    filler.complete(row, positions::contains);
    if (attempted == 1) {
      filler.checkOmitted(positions);
    }
    affected += adding.applyAsLong(row);
  }
}
