package org.numspec.reference.statement.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** INSERT, from VALUES or from a query. */
public final class Inserter {
  private final Context context;
  private final Schema schema;
  private final Change.Insert insert;
  private final Layout layout;
  private final Writer writer;
  private final Cursor cursor;
  private final Set<Integer> warnedOfNull = new HashSet<>();
  private long attempted;
  private long inserted;

  public Inserter(Context context, Schema schema, Change.Insert insert) {
    Table table = schema.tableToChange(context, insert.table());
    this.context = context;
    this.schema = schema;
    this.insert = insert;
    this.layout = table.layout();
    this.writer = new Writer(context, table, insert.ignore(), insert.rows().size());
    this.cursor = new Cursor(context, layout, insert.table());
  }

  public long run() {
    return writer.atomically(
        () -> {
          Query query = insert.query();
          if (query == null) {
            insertValues();
          } else {
            insertFrom(query);
          }
          return inserted;
        });
  }

  private void insertValues() {
    boolean allDefaults = insert.columns().isEmpty() && insert.rows().get(0).isEmpty();
    List<Integer> positions = allDefaults ? List.of() : writer.positions(insert.columns());
    Resolver resolver = new Resolver(context, cursor.scope("field list"));
    List<List<Optional<Expr>>> rows = new ArrayList<>();
    for (List<Optional<Node>> row : insert.rows()) {
      if (row.size() != positions.size()) {
        throw StatementCondition.VALUE_COUNT.error(rows.size() + 1);
      }
      rows.add(Lists.map(row, value -> value.map(resolver::resolve)));
    }
    for (List<Optional<Expr>> values : rows) {
      context.diagnostics().setRow(attempted + 1);
      insertRow(positions, values, rows.size() == 1);
    }
  }

  private void insertFrom(Query query) {
    List<Integer> positions = writer.positions(insert.columns());
    RowSource source = RowSource.of(context, schema, query);
    if (source.outputs().size() != positions.size()) {
      throw StatementCondition.VALUE_COUNT.error(1);
    }
    List<Optional<Expr>> values = Lists.map(source.outputs(), output -> Optional.of(output.expr()));
    Query.TableName from = query instanceof Query.Select select ? select.table() : null;
    boolean asRead = from != null && context.has(StorageTrait.ROWS_NUMBERED_AS_READ);
    // A query of the table itself is read into a buffer first, and then read again from there.
    boolean buffered = from != null && from.name().equals(insert.table());
    long readBefore = asRead && buffered ? schema.table(insert.table()).size() : 0;
    source.forEachRow(
        () -> {
          if (!asRead || buffered) {
            context.diagnostics().setRow(readBefore + attempted + 1);
          }
          insertRow(positions, values, false);
        });
  }

  private void insertRow(List<Integer> positions, List<Optional<Expr>> values, boolean onlyRow) {
    attempted++;
    Row row = writer.blankRow();
    if (layout.autoColumn() >= 0 && !positions.contains(layout.autoColumn())) {
      row.set(layout.autoColumn(), null);
    }
    cursor.moveTo(row);
    for (int i = 0; i < positions.size(); i++) {
      int position = positions.get(i);
      Optional<Expr> value = values.get(i);
      if (value.isEmpty()) {
        writer.setDefault(row, position);
      } else {
        Object stored = writer.assignment(position).convert(value.get());
        row.set(position, stored == null ? forNull(position, onlyRow) : stored);
      }
      context.diagnostics().stopIfFailed();
    }
    if (attempted == 1) {
      writer.checkOmitted(positions);
    }
    inserted += writer.insert(row) ? 1 : 0;
  }

  /** A NOT NULL column refuses NULL in a lone row. Otherwise it takes zero, and warns once. */
  private @Nullable Object forNull(int position, boolean onlyRow) {
    Column column = layout.columns().get(position);
    if (column.nullable() || column.autoIncrement()) {
      return null;
    }
    if (onlyRow && !insert.ignore()) {
      throw StatementCondition.NULL_NOT_ALLOWED.error(column.name());
    }
    if (warnedOfNull.add(position)) {
      context.warn(StatementCondition.NULL_NOT_ALLOWED, column.name());
    }
    return column.type().zero();
  }
}
