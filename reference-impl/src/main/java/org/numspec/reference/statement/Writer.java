package org.numspec.reference.statement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.StatementTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Table;
import org.numspec.reference.text.Bytes;

/** One statement's writes to a table: defaults, NULLs, AUTO_INCREMENT, keys and strictness. */
final class Writer {
  private final Context context;
  private final Table table;
  private final List<Column> columns;
  private final List<Assignment> assignments;
  private final boolean ignore;

  Writer(Context context, Table table, boolean ignore) {
    this.context = context;
    this.table = table;
    this.columns = table.layout().columns();
    this.assignments =
        columns.stream()
            .map(column -> Assignment.to(context, column.name(), column.type()))
            .toList();
    this.ignore = ignore;
  }

  /** Runs the statement's work; if that fails, a transactional table is left as it was. */
  long atomically(LongSupplier work) {
    context.diagnostics().setStrict(!ignore && context.settings().isStrict());
    try {
      return work.getAsLong();
    } catch (SqlError | UnsupportedSql failure) {
      if (table.layout().engine().isTransactional() || failure instanceof UnsupportedSql) {
        table.rollBack();
      }
      throw failure;
    } finally {
      table.commit();
    }
  }

  Assignment assignment(int column) {
    return assignments.get(column);
  }

  Row blankRow() {
    return new Row(
        columns.stream()
            .map(
                column ->
                    column.defaultValue() == null && !column.nullable()
                        ? column.type().zero()
                        : column.defaultValue())
            .toList());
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
    IntStream.range(0, columns.size())
        .filter(position -> !given.contains(position))
        .forEach(this::checkHasDefault);
  }

  void setDefault(Row row, int position) {
    checkHasDefault(position);
    row.set(position, blankRow().get(position));
  }

  /** What a column holds when it is given NULL: NULL, or zero with a warning. */
  @Nullable Object nullFor(int position, boolean refused) {
    Column column = columns.get(position);
    if (column.nullable()) {
      return null;
    }
    if (refused && !ignore) {
      throw StatementCondition.NULL_NOT_ALLOWED.error(column.name());
    }
    context.warn(StatementCondition.NULL_NOT_ALLOWED, column.name());
    return column.type().zero();
  }

  /** Adds a row, unless IGNORE skips it as a duplicate. */
  boolean insert(Row row) {
    int auto = table.layout().autoColumn();
    if (auto >= 0 && wantsNextValue(row.get(auto), columns.get(auto))) {
      Context quiet = new Context(context.release(), context.settings(), new Diagnostics(0));
      row.set(
          auto,
          Assignment.to(quiet, "", columns.get(auto).type()).fromInteger(table.nextAutoValue()));
      if (table.layout().engine() == Engine.INNODB) {
        advanceSequence(row);
      }
    }
    if (isDuplicate(row, null)) {
      return false;
    }
    advanceSequence(row);
    table.insert(row);
    changed();
    return true;
  }

  /** Replaces a row, unless nothing changes or IGNORE skips it as a duplicate. */
  boolean update(Row old, Row row) {
    if (row.hasSameValues(old) || isDuplicate(row, old)) {
      return false;
    }
    if (table.layout().engine() != Engine.INNODB
        || context.has(StatementTrait.UPDATE_ADVANCES_SEQUENCE)) {
      advanceSequence(row);
    }
    table.replace(old, row);
    changed();
    return true;
  }

  /** Once a change cannot be undone, only STRICT_ALL_TABLES still fails the statement. */
  private void changed() {
    if (!table.layout().engine().isTransactional() && !context.has(SqlMode.STRICT_ALL_TABLES)) {
      context.diagnostics().setStrict(false);
    }
  }

  private boolean wantsNextValue(@Nullable Object value, Column column) {
    if (value == null) {
      return !column.nullable();
    }
    return column.type().compare(value, column.type().zero()) == 0
        && !context.has(SqlMode.NO_AUTO_VALUE_ON_ZERO);
  }

  private void advanceSequence(Row row) {
    int auto = table.layout().autoColumn();
    Object value = auto < 0 ? null : row.get(auto);
    if (value instanceof Long bits) {
      table.usedAutoValue(Integers.exact(bits, columns.get(auto).type().unsigned()));
    } else if (value instanceof Double real) {
      table.usedAutoValue(new BigDecimal(Math.rint(real)).toBigInteger());
    }
  }

  private void checkHasDefault(int position) {
    Column column = columns.get(position);
    if (column.defaultValue() == null && !column.nullable() && !column.autoIncrement()) {
      context.warn(StatementCondition.NO_DEFAULT, column.name());
    }
  }

  private boolean isDuplicate(Row row, @Nullable Row replaced) {
    Key key = table.conflict(row, replaced).orElse(null);
    if (key == null) {
      return false;
    }
    String entry =
        key.columns().stream()
            .map(
                position ->
                    Bytes.quoted(
                        Objects.requireNonNull(
                            columns
                                .get(position)
                                .reader(context, "", () -> row.get(position))
                                .text()),
                        true))
            .collect(Collectors.joining("-"));
    String name =
        context.has(StatementTrait.QUALIFIED_KEY_NAMES)
            ? table.layout().name() + "." + key.name()
            : key.name();
    if (!ignore) {
      throw StatementCondition.DUPLICATE_ENTRY.error(entry, name);
    }
    context.warn(StatementCondition.DUPLICATE_ENTRY, entry, name);
    return true;
  }
}
