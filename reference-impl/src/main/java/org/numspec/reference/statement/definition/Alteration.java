package org.numspec.reference.statement.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.change.Writer;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.syntax.ColumnDefinition;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;

/** ALTER TABLE MODIFY. A change of type copies every row into a new table. */
public final class Alteration {
  private final Context context;
  private final Schema schema;
  private final Definition.AlterTable alter;
  private final Table old;

  public Alteration(Context context, Schema schema, Definition.AlterTable alter) {
    this.context = context;
    this.schema = schema;
    this.alter = alter;
    this.old = schema.table(alter.table());
  }

  public long run() {
    context.enforceStrictMode();
    Layout layout = newLayout();
    layout.warnOfRepeatedKeys(context, old.layout().keys());
    boolean copies = copies(layout);
    List<Row> rows = old.rows();
    Table table = new Table(layout, old.nextAutoValue());
    Cursor cursor = new Cursor(context, old.layout(), alter.table());
    Writer writer = new Writer(context, table, false, rows.size());
    for (int i = 0; i < rows.size(); i++) {
      context.diagnostics().setRow(i + 1);
      cursor.moveTo(rows.get(i));
      if (copies) {
        writer.copy(
            converted(cursor, writer, layout), old.layout().autoColumn() == layout.autoColumn());
      } else {
        writer.keep(kept(rows.get(i), layout));
      }
    }
    context.diagnostics().stopIfFailed();
    table.commit();
    schema.put(table);
    return copies ? rows.size() : 0;
  }

  /** A change made in place looks at no value, except to refuse a NULL. */
  private static Row kept(Row row, Layout layout) {
    for (int i = 0; i < layout.columns().size(); i++) {
      if (row.get(i) == null && !layout.columns().get(i).nullable()) {
        throw StatementCondition.INVALID_NULL.error();
      }
    }
    return row.copy();
  }

  private Layout newLayout() {
    Layout layout = old.layout();
    List<Column> columns = new ArrayList<>(layout.columns());
    List<KeyDefinition> keys = new ArrayList<>();
    for (Key key : layout.keys()) {
      keys.add(
          new KeyDefinition(
              key.sort(),
              key.name(),
              key.columns().stream().map(position -> columns.get(position).name()).toList()));
    }
    Set<Integer> modified = new HashSet<>();
    for (ColumnDefinition definition : alter.columns()) {
      keys.addAll(definition.keys());
      Column column =
          Column.define(context, definition, Definitions.isInPrimaryKey(definition.name(), keys));
      int position = layout.position(definition.name());
      if (position < 0 || !modified.add(position)) {
        throw ExpressionCondition.UNKNOWN_COLUMN.error(definition.name(), layout.name());
      }
      columns.set(position, column);
    }
    return Layout.of(layout.name(), List.copyOf(columns), keys, layout.engine());
  }

  private Row converted(Cursor cursor, Writer writer, Layout layout) {
    Row row = writer.blankRow();
    for (int i = 0; i < layout.columns().size(); i++) {
      Column column = layout.columns().get(i);
      Object value = writer.assignment(i).copy(cursor.column(i));
      if (value == null && !column.nullable() && !column.autoIncrement()) {

        context.warn(StatementCondition.DATA_TRUNCATED, column.name(), context.diagnostics().row());
        value = column.type().zero();
      }
      row.set(i, value);
    }
    return row;
  }

  /** Whether the server has to copy the rows, which it then reports as affected. */
  private boolean copies(Layout layout) {
    boolean rebuilds = layout.engine() == Engine.INNODB;
    if (!rebuilds && layout.keys().size() != old.layout().keys().size()) {
      return true;
    }
    for (int i = 0; i < layout.columns().size(); i++) {
      Column before = old.layout().columns().get(i);
      Column after = layout.columns().get(i);
      boolean sameStorage = after.type().sharesStorageWith(before.type().sqlType());
      boolean sameNulls =
          before.nullable() == after.nullable()
              || rebuilds && (after.nullable() || context.settings().isStrict());
      if (!sameStorage || !sameNulls || before.autoIncrement() != after.autoIncrement()) {
        return true;
      }
    }
    return false;
  }
}
