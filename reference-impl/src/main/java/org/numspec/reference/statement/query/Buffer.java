package org.numspec.reference.statement.query;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.expr.aggregate.BitFold;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.OptionalValue;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.statement.query.temporary.RowKey;
import org.numspec.reference.statement.query.temporary.TemporaryTable;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Schema;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** A SELECT's result on its way through a temporary table, to be grouped, sorted or thinned. */
final class Buffer {
  private record Entry(Group group, @Nullable Object[] stored) {}

  private final Context context;
  private final SelectBlock block;
  private final Plan plan;
  private final TemporaryTable table;
  private final int plainColumns;
  private final int columns;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<List<@Nullable Object>, Entry> groups = new HashMap<>();
  private final Set<List<@Nullable Object>> seen = new HashSet<>();
  private final RowKey groupKey;
  private final List<Expr> shown;

  Buffer(Context context, SelectBlock block, Plan plan, Input input) {
    this.context = context;
    this.block = block;
    this.plan = plan;
    List<Reference> stored =
        Lists.filter(block.kept(), read -> !input.isConstant(read) && isStored(read));
    if (context.has(QueryTrait.OPTIONAL_CONSTANTS_NOT_STORED)
        && Lists.any(
            stored,
            read ->
                read.operand(0) instanceof OptionalValue && Reference.origin(read).isConstant())) {
      throw TemporaryTable.planMatters();
    }
    this.plainColumns = stored.size();
    for (Expr read : block.aggregates()) {
      if (plan.grouping() != Plan.Grouping.IN_TABLE
          || ((Aggregate) Reference.origin(read)).isItsOwnState()) {
        stored.add((Reference) read);
      } else {
        checkAverage((Aggregate) Reference.origin(read));
        ((Reference) read).printedAs(() -> "???");
      }
    }
    for (Reference reference : stored) {
      int position = block.hidden().indexOf(reference);
      if (position >= 0) {
        reference.printedAs(
            () -> isNameless(reference) ? "???" : "`" + hiddenName(reference, position) + "`");
      }
    }
    this.columns = stored.size();
    this.table = new TemporaryTable(context, stored, plan.certain());
    this.groupKey = new RowKey(context, Expr.types(plan.groups()), false);
    this.shown =
        Lists.filter(
            Lists.map(block.items(), Term::read),
            read -> plan.distinct() && (Plan.isAggregated(read) || !input.isConstant(read)));
  }

  /** A table's column is read from its row, unless sorting makes a number of it. */
  private boolean isStored(Reference read) {
    return Relation.Cell.of(read.operand(0)) == null
        || plan.order().stream()
            .map(Sorter.Key::expr)
            .filter(key -> Reference.origin(key) == read.operand(0))
            .findFirst()
            .equals(Optional.of(read));
  }

  /** The column for such a sum is malformed: 5.7 and 8.0 have crashed on one. */
  private static void checkAverage(Aggregate aggregate) {
    SqlType type = aggregate.argument().type();
    if (aggregate.fold() == Node.Fold.AVG
        && type.kind() == Kind.DECIMAL
        && type.scale() > Decimals.MAX_SCALE) {
      throw new UnsupportedSql("a group's AVG of more than " + Decimals.MAX_SCALE + " places");
    }
  }

  private boolean isNameless(Reference reference) {
    return Reference.origin(reference) instanceof BitFold
        && plan.grouping() == Plan.Grouping.IN_TABLE
        && context.has(ArithmeticTrait.BYTEWISE_BIT_OPERATORS);
  }

  private String hiddenName(Reference reference, int position) {
    return context.has(QueryTrait.HIDDEN_COLUMNS_NAMED)
        ? reference.operand(0).sql().replace("`" + Schema.NAME + "`.", "").replace("`", "")
        : "tmp_field_" + position;
  }

  void clear() {
    entries.clear();
    groups.clear();
    seen.clear();
    table.release();
  }

  int size() {
    return entries.size();
  }

  /** Stores the current row, or the current group with its finished aggregates. */
  void add(Group group) {
    Entry entry = new Entry(group, table.newRow());
    store(entry.stored(), 0, columns);
    if (!dropsEarly() || isNew(entry)) {
      entries.add(entry);
    }
  }

  private boolean dropsEarly() {
    return plan.distinct() && plan.grouping() == Plan.Grouping.NONE;
  }

  /** Adds the current row to its group. */
  void update() {
    // With nothing to update, a server just tries to add each row.
    boolean adds = block.aggregates().isEmpty();
    @Nullable Object[] stored = table.newRow();
    if (adds) {
      store(stored, 0, plainColumns);
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Expr expr : plan.groups()) {
      int position = table.position(expr);
      values.add(
          position < 0 ? expr.value() : adds ? stored[position] : table.store(stored, position));
    }
    List<@Nullable Object> key = groupKey.of(values);
    Entry entry = groups.get(key);
    if (entry == null) {
      entry = new Entry(new Group(block, block.frame().position()), stored);
      store(stored, 0, adds ? 0 : plainColumns);
      groups.put(key, entry);
      entries.add(entry);
    }
    entry.group().accumulate(context);
    for (Aggregate aggregate : entry.group().aggregates()) {
      if (aggregate.roundState() && !plan.certain()) {
        throw TemporaryTable.planMatters();
      }
    }
  }

  private void store(@Nullable Object[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      table.store(row, i);
    }
  }

  private boolean isNew(Entry entry) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Expr expr : shown) {
      int position = table.position(expr);
      values.add(position < 0 ? shownValue(expr) : entry.stored()[position]);
    }
    return seen.add(new RowKey(context, Expr.types(shown), false).of(values));
  }

  private static @Nullable Object shownValue(Expr expr) {
    Object value = expr.value();
    return value instanceof BigDecimal exact
        ? Decimals.round(exact, expr.type().scale(), RoundingMode.HALF_UP)
        : value;
  }

  /** Moves to each stored row that passes, in order, until the visitor returns false. */
  void visit(BooleanSupplier passes, BooleanSupplier visitor) {
    for (int i = 0; plan.grouping() == Plan.Grouping.IN_TABLE && i < entries.size(); i++) {
      entries.get(i).group().enter();
      store(entries.get(i).stored(), plainColumns, columns);
    }
    table.moveTo(table.newRow());
    Sorter<Entry> sorter = new Sorter<>(context, plan.order());
    for (Entry entry : entries) {
      moveTo(entry);
      if (!passes.getAsBoolean() || plan.distinct() && !dropsEarly() && !isNew(entry)) {
        continue;
      }
      if (sorter.hasKeys()) {
        sorter.add(entry);
      } else if (!visitor.getAsBoolean()) {
        return;
      }
    }
    long number = 1;
    for (Entry entry : sorter.sorted()) {
      moveTo(entry);
      context.diagnostics().setRow(number++);
      if (!visitor.getAsBoolean()) {
        return;
      }
    }
  }

  private void moveTo(Entry entry) {
    if (plan.grouping() == Plan.Grouping.IN_TABLE) {
      entry.group().enterStored();
    } else {
      entry.group().enter();
    }
    table.moveTo(entry.stored());
  }
}
