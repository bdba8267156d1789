package org.numspec.reference.statement.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Table;
import org.numspec.reference.text.Bytes;

/** One statement's writes to a table: defaults, NULLs, keys and strictness. */
public final class Writer {
  private final Context context;
  private final Table table;
  private final List<Column> columns;
  private final List<Assignment> assignments = new ArrayList<>();
  private final List<@Nullable Object> blank = new ArrayList<>();
  private final @Nullable AutoIncrement sequence;
  private final boolean ignore;

  /** {@code newRows} is how many rows the statement will add, or 0 if it cannot know. */
  public Writer(Context context, Table table, boolean ignore, long newRows) {
    this.context = context;
    this.table = table;
    this.columns = table.layout().columns();
    for (Column column : columns) {
      assignments.add(Assignment.to(context, column.name(), column.type()));
      blank.add(
          column.defaultValue() == null && !column.nullable()
              ? column.type().zero()
              : column.defaultValue());
    }
    this.sequence =
        table.layout().autoColumn() < 0 ? null : new AutoIncrement(context, table, newRows);
    this.ignore = ignore;
  }

  /** Runs the statement's work; if that fails, a transactional table is left as it was. */
  long atomically(LongSupplier work) {
    if (!ignore) {
      context.enforceStrictMode();
    }
    try {
      long affected = work.getAsLong();
      if (sequence != null && !context.diagnostics().hasFailed()) {
        sequence.finish();
      }
      context.diagnostics().stopIfFailed();
      return affected;
    } catch (SqlError | UnsupportedSql failure) {
      if (table.layout().engine().isTransactional() || failure instanceof UnsupportedSql) {
        table.rollBack();
      }
      throw failure;
    } finally {
      table.commit();
    }
  }

  public Assignment assignment(int column) {
    return assignments.get(column);
  }

  public Row blankRow() {
    return new Row(blank);
  }

  /** The positions of the named columns, or of all of them if none is named. */
  List<Integer> positions(List<String> names) {
    Cursor cursor = new Cursor(context, table.layout(), table.layout().name());
    List<Integer> positions = new ArrayList<>();
    for (String name : names) {
      int position = cursor.position(new Node.Name(null, name), "field list");
      if (positions.contains(position)) {
        throw StatementCondition.COLUMN_TWICE.error(columns.get(position).name());
      }
      positions.add(position);
    }
    return names.isEmpty() ? IntStream.range(0, columns.size()).boxed().toList() : positions;
  }

  /** Warns of each column outside {@code given} that has nothing to fall back on. */
  void checkOmitted(List<Integer> given) {
    for (int position = 0; position < columns.size(); position++) {
      if (!given.contains(position)) {
        checkHasDefault(position);
      }
    }
  }

  void setDefault(Row row, int position) {
    checkHasDefault(position);
    row.set(position, blank.get(position));
  }

  /** Adds a row of INSERT or LOAD DATA, unless IGNORE skips it as a duplicate. */
  boolean insert(Row row) {
    boolean added = add(row, false, StatementCondition.DUPLICATE_ENTRY);
    // Once a new row cannot be taken back, only STRICT_ALL_TABLES still fails the statement.
    if (added
        && context.diagnostics().strictness() == Diagnostics.Strictness.STRICT
        && !table.layout().engine().isTransactional()
        && !context.has(SqlMode.STRICT_ALL_TABLES)) {
      context.diagnostics().setStrictness(Diagnostics.Strictness.TOO_LATE);
    }
    return added;
  }

  /** Adds a row to ALTER TABLE's new table. A column that was numbered before keeps its zeros. */
  public void copy(Row row, boolean wasNumbered) {
    int auto = table.layout().autoColumn();
    boolean resequenced = auto >= 0 && table.layout().keys().get(0).columns().get(0) == auto;
    add(
        row,
        wasNumbered,
        resequenced
            ? StatementCondition.RESEQUENCED_DUPLICATE
            : StatementCondition.DUPLICATE_ENTRY);
  }

  /** Adds a row of a table that ALTER TABLE changes in place, which numbers nothing anew. */
  public void keep(Row row) {
    if (!isDuplicate(row, null, StatementCondition.DUPLICATE_ENTRY)) {
      table.insert(row);
    }
  }

  /** Replaces a row, unless nothing changes or IGNORE skips it as a duplicate. */
  boolean update(Row old, Row row) {
    if (row.hasSameValues(old) || isDuplicate(row, old, StatementCondition.DUPLICATE_ENTRY)) {
      return false;
    }
    if (sequence != null
        && (table.layout().engine() != Engine.INNODB
            || context.has(StorageTrait.UPDATE_ADVANCES_SEQUENCE))) {
      sequence.stored(row);
    }
    table.replace(old, row);
    return true;
  }

  private boolean add(Row row, boolean keepsZero, Condition ifDuplicate) {
    context.diagnostics().stopIfFailed();
    if (sequence != null) {
      sequence.complete(row, keepsZero || context.has(SqlMode.NO_AUTO_VALUE_ON_ZERO));
    }
    if (isDuplicate(row, null, ifDuplicate)) {
      if (sequence != null) {
        sequence.skipped();
      }
      return false;
    }
    if (sequence != null) {
      sequence.inserted(row);
    }
    table.insert(row);
    return true;
  }

  private void checkHasDefault(int position) {
    Column column = columns.get(position);
    if (column.defaultValue() == null && !column.nullable() && !column.autoIncrement()) {
      context.warn(StatementCondition.NO_DEFAULT, column.name());
    }
  }

  private boolean isDuplicate(Row row, @Nullable Row replaced, Condition condition) {
    Key key = table.conflict(row, replaced).orElse(null);
    if (key == null) {
      return false;
    }
    String entry =
        key.columns().stream()
            .map(position -> keyText(row, position))
            .collect(Collectors.joining("-"));
    String name =
        context.has(StorageTrait.QUALIFIED_KEY_NAMES)
            ? table.layout().name() + "." + key.name()
            : key.name();
    if (!ignore) {
      throw condition.error(entry, name);
    }
    context.warn(condition, entry, name);
    return true;
  }

  private String keyText(Row row, int position) {
    Expr value = columns.get(position).reader(context, "", () -> row.get(position));
    return Bytes.quoted(Objects.requireNonNull(value.text()), true);
  }
}
