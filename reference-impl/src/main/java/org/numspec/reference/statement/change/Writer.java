package org.numspec.reference.statement.change;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;
import org.numspec.reference.util.Lists;

/** One statement's writes to a table: keys, constraints, triggers and strictness. */
public final class Writer {
  private final Context context;
  private final Schema schema;
  private final Table table;
  private final Layout layout;
  private final RowFiller filler;
  private final References references;
  private final @Nullable AutoIncrement sequence;
  private final boolean ignore;
  private long rowsRefusedByCheck;

  /** {@code newRows} is how many rows the statement will add, or 0 if it cannot know. */
  public Writer(Context context, Schema schema, Table table, boolean ignore, long newRows) {
    this.context = context;
    this.schema = schema;
    this.table = table;
    this.layout = table.layout();
    this.filler = new RowFiller(context, table);
    this.references = new References(context, schema, table, 0);
    this.sequence = layout.autoColumn() < 0 ? null : new AutoIncrement(context, table, newRows);
    this.ignore = ignore;
  }

  public RowFiller filler() {
    return filler;
  }

  long rowsRefusedByCheck() {
    return rowsRefusedByCheck;
  }

  /** The statement is resolved, and takes its table for writing. */
  void begin() {
    schema.engineMix().writing(context, layout);
  }

  /** Runs the statement's work; if that fails, transactional tables are left as they were. */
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
      publishId();
      return affected;
    } catch (SqlError failure) {
      SqlError first = context.diagnostics().record(failure);
      schema.transaction().rollBackStatement(context);
      publishId();
      throw first;
    }
  }

  private void publishId() {
    if (sequence != null) {
      sequence.publish();
    }
  }

  /** Adds a row of INSERT or LOAD DATA, and gives the rows affected. */
  long insert(Row row) {
    return start(row) ? add(row, table.conflict(row, null), StatementCondition.DUPLICATE_ENTRY) : 0;
  }

  /** REPLACE. Where the last unique key is in the way, the old row is changed and not deleted. */
  long replace(Row row) {
    if (!start(row)) {
      return 0;
    }
    long deleted = 0;
    for (Table.Conflict conflict = table.conflict(row, null);
        conflict != null;
        conflict = table.conflict(row, null)) {
      if (sequence != null && sequence.isOwnValue(conflict.key())) {
        refuse(row, conflict.key(), StatementCondition.DUPLICATE_ENTRY);
      }
      schema.programs().checkSilent(layout, "DELETE");
      if (conflict.onLastKey() && references.referrers().isEmpty()) {
        if (!tolerates(references.orphaned(row, conflict.row(), null))) {
          return deleted;
        }
        boolean same = layout.engine() == Engine.INNODB && row.hasSameValues(conflict.row());
        if (same
            && IntStream.range(0, layout.columns().size())
                .anyMatch(i -> row.get(i) == Column.UNKNOWN)) {
          throw new UnsupportedSql("whether a value that is not known changes a row");
        }
        table.replace(conflict.row(), row);
        added(row);
        return deleted + (same ? 1 : 2);
      }
      deleted += delete(conflict.row()) ? 1 : 0;
    }
    return deleted + add(row, null, StatementCondition.DUPLICATE_ENTRY);
  }

  /** ON DUPLICATE KEY UPDATE, where {@code change} makes the new row of the one in the way. */
  long upsert(Row row, UnaryOperator<Row> change, List<Integer> assigned) {
    if (!start(row)) {
      return 0;
    }
    Table.Conflict conflict = table.conflict(row, null);
    if (conflict == null) {
      return add(row, null, StatementCondition.DUPLICATE_ENTRY);
    }
    Row changed = change.apply(conflict.row());
    if (sequence != null) {
      sequence.skipped();
    }
    boolean updated = update(conflict.row(), changed, assigned);
    noteIrrevocable();
    if (!updated && changed.hasSameValues(conflict.row()) && clearsDefault(changed, assigned)) {
      return 1;
    }
    return updated ? 2 : 0;
  }

  /** InnoDB reads a NULL with its column's default behind it, and assigning NULL clears that. */
  private boolean clearsDefault(Row row, List<Integer> assigned) {
    return layout.engine() == Engine.INNODB
        && Lists.any(
            assigned,
            at -> row.get(at) == null && isNotZero(layout.columns().get(at).defaultValue()));
  }

  private static boolean isNotZero(@Nullable Object value) {
    return value instanceof Number number
        ? number.doubleValue() != 0
        : value != null && !value.equals("");
  }

  /** Adds a row to ALTER TABLE's new table. A column that was numbered before keeps its zeros. */
  public void copy(Row row, boolean wasNumbered) {

    context.diagnostics().stopIfFailed();
    passesChecks(row);
    number(row, wasNumbered);
    Table.Conflict conflict = table.conflict(row, null);
    if (conflict != null) {
      boolean resequenced =
          conflict.key() == layout.allKeys().get(0)
              && conflict.key().columns().get(0) == layout.autoColumn();
      refuse(
          row,
          conflict.key(),
          resequenced
              ? StatementCondition.RESEQUENCED_DUPLICATE
              : StatementCondition.DUPLICATE_ENTRY);
    }
    table.insert(row);
    if (sequence != null) {
      sequence.inserted(row);
    }
  }

  /** Adds a row of a table that ALTER TABLE changes in place, which numbers nothing anew. */
  public void keep(Row row) {
    Table.Conflict conflict = table.conflict(row, null);
    if (conflict != null) {
      refuse(row, conflict.key(), StatementCondition.DUPLICATE_ENTRY);
    }
    table.insert(row);
    if (sequence != null) {
      sequence.stored(row);
    }
  }

  /** Checks that each row of a table that ALTER TABLE copied has its parents. */
  public boolean hasOrphans() {
    return Lists.any(table.rows(), row -> references.orphaned(row, null, null) != null);
  }

  /** Replaces a row, unless nothing changes or IGNORE skips it. */
  boolean update(Row old, Row row, List<Integer> assigned) {
    schema.programs().checkSilent(layout, "UPDATE");
    if (row.hasSameValues(old)) {
      if (Lists.any(assigned, position -> row.get(position) == Column.UNKNOWN)) {
        throw new UnsupportedSql("whether a value that is not known changes a row");
      }
      return false;
    }
    for (int i = 0; i < layout.columns().size(); i++) {
      if (layout.columns().get(i).extras().stamped() && !assigned.contains(i)) {
        row.set(i, Column.UNKNOWN);
      }
    }
    if (!passesChecks(row)) {
      return false;
    }
    Table.Conflict conflict = table.conflict(row, old);
    if (conflict != null && !tolerates(references.restriction(old, row))) {
      return false;
    }
    if (!tolerates(references.orphaned(row, old, conflict))) {
      return false;
    }
    if (conflict != null) {
      refuse(row, conflict.key(), StatementCondition.DUPLICATE_ENTRY);
      return false;
    }
    if (!tolerates(references.release(old, row))) {
      return false;
    }
    if (sequence != null
        && (layout.engine() != Engine.INNODB
            || context.has(StorageTrait.UPDATE_ADVANCES_SEQUENCE))) {
      sequence.stored(row);
    }
    table.replace(old, row);
    return true;
  }

  boolean delete(Row row) {
    schema.programs().checkSilent(layout, "DELETE");
    boolean free = tolerates(references.release(row, null));
    if (free) {
      table.delete(row);
    }
    return free;
  }

  /** Checks and numbers a new row, and tells whether it goes on. */
  private boolean start(Row row) {
    context.diagnostics().stopIfFailed();
    boolean passes = passesChecks(row);
    if (passes) {
      number(row, false);
    } else {
      rowsRefusedByCheck++;
    }
    return passes;
  }

  private void number(Row row, boolean keepsZero) {
    if (sequence != null) {
      sequence.complete(row, keepsZero || context.has(SqlMode.NO_AUTO_VALUE_ON_ZERO));
    }
  }

  private long add(Row row, Table.@Nullable Conflict conflict, Condition ifDuplicate) {
    boolean allowed = tolerates(references.orphaned(row, null, conflict));
    if (allowed && conflict == null) {
      table.insert(row);
      added(row);
      return 1;
    }
    if (allowed && conflict != null) {
      refuse(row, conflict.key(), ifDuplicate);
    }
    if (sequence != null) {
      sequence.skipped();
    }
    return 0;
  }

  private void added(Row row) {
    if (sequence != null) {
      sequence.inserted(row);
    }
    noteIrrevocable();
    if (sequence != null && context.diagnostics().hasFailed()) {
      sequence.finish();
    }
    context.diagnostics().stopIfFailed();
  }

  /** Once a new row cannot be taken back, only STRICT_ALL_TABLES still fails the statement. */
  private void noteIrrevocable() {
    if (context.diagnostics().strictness() == Diagnostics.Strictness.STRICT
        && !layout.engine().isTransactional()
        && !context.has(SqlMode.STRICT_ALL_TABLES)) {
      context.diagnostics().setStrictness(Diagnostics.Strictness.TOO_LATE);
    }
  }

  private boolean passesChecks(Row row) {
    String broken = filler.formulas().brokenCheck(row);
    if (broken != null && context.diagnostics().hasFailed()) {
      throw context.diagnostics().overrule(ConstraintCondition.CHECK_VIOLATED.error(broken));
    }
    if (broken != null) {
      raise(ConstraintCondition.CHECK_VIOLATED, broken);
    }
    return broken == null;
  }

  private boolean tolerates(References.@Nullable Breach breach) {
    if (breach != null) {
      raise(breach.condition(), breach.key());
    }
    return breach == null;
  }

  private void refuse(Row row, Key key, Condition condition) {
    StringJoiner entry = new StringJoiner("-");
    for (int i = 0; i < key.columns().size(); i++) {
      Object value = key.value(layout.columns(), row, i);
      Column column = layout.columns().get(key.columns().get(i));
      String text = Objects.requireNonNull(column.reader(context, "", () -> value).text());
      boolean binary = !column.type().isText() || column.type().encoding() == Encoding.BINARY;
      entry.add(
          Bytes.quoted(
              binary && column.type().dataType() == DataType.CHAR
                  ? text.replaceFirst("(?<=.)\0+$", "")
                  : text,
              binary));
    }
    String name =
        context.has(StorageTrait.QUALIFIED_KEY_NAMES)
            ? layout.name() + "." + key.name()
            : key.name();
    raise(condition, entry, name);
  }

  private void raise(Condition condition, Object... arguments) {
    if (!ignore) {
      throw condition.error(arguments);
    }
    context.warn(condition, arguments);
  }
}
