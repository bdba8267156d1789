package org.numspec.reference.statement.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.Quoting;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.variable.VariableResolver;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Table;
import org.numspec.reference.type.DataType;
import org.numspec.reference.util.Lists;

/** Gives a row its values: those of a statement, defaults, and generated ones. */
public final class RowFiller {
  /** What a NOT NULL column does with a NULL. */
  enum OnNull {
    FAIL,
    WARN_ONCE,
    WARN
  }

  private final Context context;
  private final Layout layout;
  private final List<Column> columns;
  private final List<Assignment> assignments;
  private final List<Integer> computed = new ArrayList<>();
  private final Formulas formulas;
  private final Row blank;
  private final Set<Integer> warnedOfNull = new HashSet<>();
  private OnNull onNull = OnNull.WARN;
  private boolean updating;
  private boolean reusesRow;

  RowFiller(Context context, Table table) {
    this.context = context;
    this.layout = table.layout();
    this.columns = layout.columns();
    this.assignments =
        Lists.map(columns, column -> Assignment.to(context, column.name(), column.type()));
    this.formulas = new Formulas(context, table);
    List<@Nullable Object> values = new ArrayList<>();
    for (Column column : columns) {
      if (column.formula() != null) {
        computed.add(values.size());
      }
      values.add(column.blank());
    }
    this.blank = new Row(values);
  }

  void setOnNull(OnNull rule) {
    onNull = rule;
  }

  Formulas formulas() {
    return formulas;
  }

  public Assignment assignment(int column) {
    return assignments.get(column);
  }

  public Row blankRow() {
    return blank.copy();
  }

  /** The positions of the named columns, or of all of them if none is named. */
  List<Integer> positions(List<String> names) {
    Cursor cursor = new Cursor(context, layout, layout.name());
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

  /** What a statement gives a column, ready for each row. */
  interface Value {
    void storeIn(Row row);
  }

  Value value(int position, Optional<Node> written, Resolver resolver) {
    if (written.isEmpty()) {
      return row -> setDefault(row, position);
    }
    if (written.get() == Formula.NOW) {
      checkAssignable(position);
      return row -> row.set(position, assignment(position).fromClock());
    }
    return value(position, resolver.resolve(written.get()));
  }

  Value value(int position, Expr expr) {
    checkAssignable(position);
    Expr typed = VariableResolver.expecting(expr, columns.get(position).type().sqlType());
    return row -> store(row, position, Reference.target(typed));
  }

  void checkAssignable(int position) {
    if (columns.get(position).isGenerated()) {
      throw ConstraintCondition.GENERATED_VALUE_GIVEN.error(
          columns.get(position).name(), layout.name());
    }
  }

  private void store(Row row, int position, Expr expr) {
    if (!reusesRow) {
      assignment(position).replacing(row.get(position));
    }
    Object stored = assignment(position).convert(expr);
    row.set(position, stored == null ? forNull(position) : stored);
  }

  private @Nullable Object forNull(int position) {
    Column column = columns.get(position);
    if (column.nullable() || column.autoIncrement() && !updating) {
      return null;
    }
    if (column.autoIncrement() && onNull != OnNull.WARN) {
      // The update of an INSERT neither refuses the NULL nor numbers the row anew.
      return column.type().zero();
    }
    if (takesClockForNull(column)) {
      return Column.UNKNOWN;
    }
    if (onNull == OnNull.FAIL) {
      throw StatementCondition.NULL_NOT_ALLOWED.error(column.name());
    }
    if (column.type().dataType() == DataType.ENUM) {
      throw new UnsupportedSql("NULL for an ENUM that is NOT NULL");
    }
    if (onNull == OnNull.WARN || warnedOfNull.add(position)) {
      context.warn(StatementCondition.NULL_NOT_ALLOWED, column.name());
    }
    return column.type().zero();
  }

  boolean takesClockForNull(Column column) {
    return column.type().dataType() == DataType.TIMESTAMP
        && context.has(DefinitionTrait.IMPLICIT_TIMESTAMPS);
  }

  /** Warns of each column outside {@code given} that has nothing to fall back on. */
  void checkOmitted(List<Integer> given) {
    for (int position = 0; position < columns.size(); position++) {
      if (!given.contains(position) && columns.get(position).type().dataType() != DataType.ENUM) {
        checkHasDefault(position);
      }
    }
  }

  private void setDefault(Row row, int position) {
    Column column = columns.get(position);
    if (column.formula() != null && !column.isGenerated()) {
      store(row, position, formulas.of(column, row));
    } else if (!column.isGenerated()) {
      checkHasDefault(position);
      row.set(position, blank.get(position));
    }
  }

  /** {@code DEFAULT(column)}. */
  Expr defaultOf(int position) {
    Column column = columns.get(position);
    if (column.lacksDefault()) {
      throw StatementCondition.NO_DEFAULT.error(column.name());
    }
    if (column.formula() != null || column.autoIncrement()) {
      throw new UnsupportedSql("DEFAULT() of a column without a literal default");
    }
    return column.reader(
        context, "default(" + Quoting.name(context, column.name()) + ")", column::defaultValue);
  }

  private void checkHasDefault(int position) {
    if (columns.get(position).lacksDefault()) {
      context.warn(StatementCondition.NO_DEFAULT, columns.get(position).name());
    }
  }

  /** Where rows are filled on after an error, it is too late to resolve them by then. */
  void resolveFormulas() {
    for (int position : computed) {
      Column column = columns.get(position);
      if (column.isGenerated() && context.has(StorageTrait.ROW_FILLED_AFTER_ERROR)) {
        formulas.at(Objects.requireNonNull(column.formula()).node(), blank);
      }
    }
  }

  /** Computes the generated columns, and the expression defaults of the columns not given. */
  public void complete(Row row, IntPredicate given) {
    for (int position : computed) {
      Column column = columns.get(position);
      if (column.isGenerated() || !given.test(position)) {
        store(row, position, formulas.of(column, row));
        afterValue();
      }
    }
    context.diagnostics().stopIfFailed();
  }

  /** Values whose columns are not {@code named} end at the first error, on every release. */
  void storeAll(Row row, List<Value> values, boolean named) {
    reusesRow = !named && context.has(StorageTrait.REFUSED_DECIMAL_KEEPS_VALUE);
    for (Value value : values) {
      value.storeIn(row);
      afterValue();
      if (!named && context.diagnostics().hasFailed()) {
        return;
      }
    }
  }

  private void afterValue() {
    if (context.diagnostics().hasFailed() && !context.has(StorageTrait.ROW_FILLED_AFTER_ERROR)) {
      context.diagnostics().stopIfFailed();
    }
  }

  /** The row that these values make of an old one. The cursor sees each as it is assigned. */
  Row updated(Row old, Cursor cursor, List<Value> values, List<Integer> assigned) {
    Row row = old.copy();
    cursor.moveTo(row);
    updating = true;
    storeAll(row, values, true);
    // A stored column is computed anew only where a column that it reads was assigned.
    Set<Integer> changed = computed.isEmpty() ? Set.of() : new HashSet<>(assigned);
    for (int position : computed) {
      Column column = columns.get(position);
      Node node = Objects.requireNonNull(column.formula()).node();
      if (column.isGenerated()
          && (changed.contains(position)
              || Formula.reads(node, name -> changed.contains(layout.position(name))))) {
        changed.add(position);
        store(row, position, formulas.of(column, row));
        afterValue();
      }
    }
    context.diagnostics().stopIfFailed();
    updating = false;
    return row;
  }

  /** An UPDATE computes the virtual columns of each row that it reads, and so warns of them. */
  void reread(Row old) {
    for (int position : computed) {
      if (columns.get(position).has(Formula.Role.VIRTUAL)) {
        assignment(position).convert(formulas.of(columns.get(position), old));
      }
      if (context.diagnostics().hasFailed()
          && context.has(StorageTrait.VIRTUAL_READ_FAILS_ENGINE)) {
        throw TableCondition.ENGINE_FAILED.error();
      }
      context.diagnostics().stopIfFailed();
    }
  }
}
