package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.EqualityIndex;
import org.numspec.reference.statement.query.from.Frame;
import org.numspec.reference.statement.query.from.JoinedRows;
import org.numspec.reference.statement.query.from.Joiner;
import org.numspec.reference.statement.query.from.KeyChoice;
import org.numspec.reference.statement.query.from.KeyLookup;
import org.numspec.reference.statement.query.from.KeyRange;
import org.numspec.reference.statement.query.from.Nest;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Row;
import org.numspec.reference.util.Lists;

/** The rows that a SELECT's FROM and WHERE give. Making it does what a server does to plan them. */
final class Input {
  private final Surroundings around;
  private final Context context;
  private final Frame frame;
  private final WhereClause where;
  private boolean possible;
  private final List<Expr> terms;
  private final @Nullable Scan scan;
  private final @Nullable Joiner joiner;
  private KeyChoice choice = new KeyChoice(null, false);
  private final boolean limited;
  private final boolean hashesCorrelation;
  private long constantTables;
  private Set<Integer> read = Set.of();
  private @Nullable List<Row> found;

  Input(Surroundings around, SelectBlock block, boolean hashesCorrelation) {
    this.hashesCorrelation = hashesCorrelation;
    this.around = around;
    this.context = around.context();
    this.frame = block.frame();
    this.limited = block.written().filter().hasLimit();
    this.where = new WhereClause(context, block.nest().conditions(), block.use());
    boolean mayHold = where.plan();
    context.diagnostics().stopIfFailed();
    this.terms = where.terms();
    List<Relation> tables = frame.relations();
    if (mayHold && tables.size() == 1 && tables.get(0).content() instanceof DerivedRows derived) {
      derived.take(tables.get(0), terms).forEach(where::assume);
    }
    for (Relation table : tables) {
      if (mayHold && !table.isOptional() && isConstant(table)) {
        constantTables |= frame.mask(table);
        mayHold = !table.content().rows(null).isEmpty();
      }
    }
    for (Relation table : tables) {
      if (constantTables != 0 && followsFromConstants(table, block.nest())) {
        constantTables |= frame.mask(table);
      }
    }

    this.possible = mayHold && (tables.size() < 2 || constantRowsPass());
    this.scan = tables.size() == 1 ? new Scan(context, tables.get(0), where) : null;
    this.joiner =
        tables.size() > 1 && possible
            ? new Joiner(context, frame, around.budget(), block.nest(), where.terms())
            : null;
    if (scan != null && !tables.get(0).keys().isEmpty()) {
      read = columnsRead(block);
      choice = KeyChoice.of(tables.get(0), terms, read);
    }
  }

  /** Whether the terms that read only tables of a single row hold. */
  private boolean constantRowsPass() {
    List<Relation> single = singleTables();
    single.forEach(table -> table.moveTo(table.content().rows(null).get(0)));
    long mask = frame.mask(single);
    List<Expr> early = Lists.filter(terms, term -> mask != 0 && (frame.readBy(term) & ~mask) == 0);
    boolean pass = Lists.all(early, WhereClause::isTrue);
    context.diagnostics().stopIfFailed();
    early.forEach(where::assume);
    return pass;
  }

  /** Whether a server reads the table's one row while it plans. */
  private boolean isConstant(Relation table) {
    return table.content().isSingle()
        || Lists.any(
            table.keys(), key -> key.isUnique() && Lists.all(key.columns(), pinned(table)));
  }

  /** Whether the tables of a single row give all of one of its unique keys. */
  private boolean followsFromConstants(Relation table, Nest nest) {
    if (table.content().isSingle()) {
      return Lists.all(nest.tables(), other -> (frame.mask(other) & constantTables) != 0);
    }
    List<Relation.@Nullable Cell> given = new ArrayList<>();
    for (EqualityIndex.Link link :
        EqualityIndex.Link.among(
            WhereClause.termsOf(nest.allConditions()), frame, frame.mask(table))) {
      if (isConstant(link.sought())) {
        given.add(Relation.Cell.of(link.indexed()));
      }
    }
    return Lists.any(
        table.keys(),
        key ->
            key.isUnique()
                && Lists.all(key.columns(), at -> given.contains(new Relation.Cell(table, at))));
  }

  private Predicate<Integer> pinned(Relation table) {
    return column -> KeyChoice.pin(terms, new Relation.Cell(table, column)) != null;
  }

  private Set<Integer> columnsRead(SelectBlock block) {
    List<Expr> all = new ArrayList<>(block.nest().conditions());
    block.items().forEach(item -> all.add(item.expr()));
    block.groups().forEach(key -> all.add(key.expr()));
    block.order().forEach(key -> all.add(key.expr()));
    all.addAll(block.aggregates());
    return all.stream()
        .flatMap(expr -> Frame.cells(expr).stream())
        .filter(cell -> frame.relations().contains(cell.relation()))
        .map(Relation.Cell::position)
        .collect(Collectors.toSet());
  }

  /** Planning has found that no row is needed. */
  void abandon() {
    possible = false;
  }

  boolean isPossible() {
    return possible;
  }

  /** The tables that are left once those of a single row are read. */
  List<Relation> varyingTables() {
    return Lists.filter(frame.relations(), table -> (frame.mask(table) & constantTables) == 0);
  }

  /** Whether the order of the tables depends on what their keys cost. */
  boolean isKeyedJoin() {
    return joiner != null && joiner.isKeyed();
  }

  /** Whether the expression has one value for all rows, as far as the plan knows. */
  boolean isConstant(Expr expr) {
    long read = frame.readBy(expr);
    return read == 0 ? expr.isConstant() : (read & ~constantTables) == 0;
  }

  /** Whether the expression can be evaluated in planning. It then reads the tables of one row. */
  boolean isFixed(Expr expr) {
    List<Relation> single = singleTables();
    long read = frame.readBy(expr);
    if (read == 0) {
      return expr.isKnown();
    }
    single.forEach(table -> table.moveTo(table.content().rows(null).get(0)));
    return (read & ~frame.mask(single)) == 0;
  }

  private List<Relation> singleTables() {
    return Lists.filter(
        frame.relations(), table -> table.content().isSingle() && !table.isOptional());
  }

  /** Whether it is {@link #isConstant}, or WHERE sets it equal to a constant of its own kind. */
  boolean isPinned(Expr expr) {
    Relation.Cell cell = Relation.Cell.of(expr);
    Expr pin = cell == null ? null : KeyChoice.pin(terms, cell);
    return isConstant(expr) || pin != null && pin.type().kind() == expr.type().kind();
  }

  /** Reads the table through a key that has this order, and tells whether there is one. */
  boolean orderByKey(Relation table, List<Expr> order) {
    List<Integer> columns = new ArrayList<>();
    for (Expr key : order) {
      Relation.Cell cell = Relation.Cell.of(key);
      if (cell == null || cell.relation() != table) {
        return false;
      }
      columns.add(cell.position());
    }
    for (Key key : table.keys()) {
      if ((!choice.ranged() || key.equals(choice.key()))
          && (table.layout().engine() != Engine.MYISAM
              || context.has(QueryTrait.MYISAM_GROUPS_BY_ANY_KEY)
              || limited
              || key.columns().containsAll(read))
          && KeyChoice.orders(table, key, columns, pinned(table))) {
        choice = new KeyChoice(key, choice.ranged());
        return true;
      }
    }
    return false;
  }

  /** Moves to each row and calls the visitor, until that returns false. */
  void visit(List<Sorter.Key> order, BooleanSupplier visitor) {
    if (!possible) {
      return;
    }
    if (joiner != null) {
      visitJoined(joiner.rows(), order, visitor);
    } else if (scan != null) {
      List<Row> rows = rows(frame.relations().get(0), !order.isEmpty());
      if (around.outer() != null) {
        rows = scan.candidates(rows, hashesCorrelation);
        around.budget().tryRows(rows.size());
      }
      scan.visit(rows, choice.ranged(), order, row -> visitor.getAsBoolean());
    } else if (where.holds()) {
      visitor.getAsBoolean();
    }
  }

  private List<Row> rows(Relation table, boolean sorted) {
    Key key = choice.key();
    if (table.keys().isEmpty() || table.content().isSingle()) {
      return table.content().rows(key);
    }
    if (found == null) {
      List<KeyLookup> lookups = key == null ? List.of() : KeyLookup.of(table, key, terms);
      found =
          Lists.filter(
              table.content().rows(key),
              KeyRange.of(context, table, terms)
                  .and(row -> Lists.all(lookups, lookup -> lookup.finds(row))));
      boolean rechecks =
          constantTables != 0 || sorted && context.has(QueryTrait.SORTING_RECHECKS_LOOKUP);
      for (KeyLookup lookup : lookups) {
        Expr settled = lookup.settledTerm();
        if (settled != null && !rechecks) {
          where.assume(settled);
        }
      }
    }
    return found;
  }

  private void visitJoined(JoinedRows rows, List<Sorter.Key> order, BooleanSupplier visitor) {
    Sorter<Integer> sorter = new Sorter<>(context, order);
    for (int i = 0; sorter.hasKeys() && i < rows.size(); i++) {
      rows.moveTo(i);
      sorter.add(i);
    }
    List<Integer> sorted = sorter.sorted();
    for (int i = 0; i < rows.size(); i++) {
      rows.moveTo(sorter.hasKeys() ? sorted.get(i) : i);
      context.diagnostics().setRow(i + 1L);
      if (!visitor.getAsBoolean()) {
        return;
      }
    }
  }
}
