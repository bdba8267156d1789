package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Dependence;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.util.Lists;

/**
 * How a server runs a SELECT once it has its rows. What matters is whether values pass through a
 * temporary table, which changes their types and drops their hidden digits.
 *
 * @param groups the keys that are not constant
 * @param presort how the rows are sorted before anything else
 * @param order how the temporary table is sorted
 * @param certain whether any plan would use the temporary table
 */
record Plan(
    Grouping grouping,
    List<Expr> groups,
    List<Sorter.Key> presort,
    boolean temporary,
    boolean distinct,
    List<Sorter.Key> order,
    boolean certain) {

  enum Grouping {
    NONE,
    /** All rows are one group, which exists even if there are none. */
    WHOLE,
    /** The rows come group after group. */
    IN_TURN,
    /** Each row updates its group's row in the temporary table. */
    IN_TABLE
  }

  static Plan of(Context context, SelectBlock block, Input input) {
    if (block.isGrouped() && !block.hasGroupBy()) {
      return direct(Grouping.WHOLE, List.of(), List.of());
    }
    List<Relation> tables = input.varyingTables();
    if (tables.isEmpty() || !input.isPossible()) {
      return direct(block.isGrouped() ? Grouping.IN_TURN : Grouping.NONE, List.of(), List.of());
    }
    List<Sorter.Key> order =
        Lists.filter(block.order(), key -> isAggregated(key.expr()) || !input.isPinned(key.expr()));
    boolean distinct = block.written().distinct();
    if (block.hasGroupBy()) {
      List<Expr> groups =
          Lists.filter(Lists.map(block.groups(), Term::read), key -> !input.isPinned(key));
      if (groups.isEmpty()) {
        return direct(Grouping.IN_TURN, groups, List.of());
      }
      if (!block.aggregates().isEmpty() || !identifyRows(tables, groups)) {
        return grouped(context, block, input, groups, order);
      }
      if (order.isEmpty() && context.has(QueryTrait.GROUP_BY_SORTS)) {
        order = ascending(groups);
      }
    }
    distinct &= !identifyRows(tables, Lists.map(block.items(), Term::expr));
    if (distinct && tables.size() == 1 && order.isEmpty()) {
      input.orderByKey(tables.get(0), Lists.map(block.items(), Term::expr));
    }
    if (distinct || isJoin(tables) && !order.isEmpty()) {
      boolean certain =
          distinct || tables.size() == 1 || !input.isKeyedJoin() || !areOfOneTable(block, order);
      return new Plan(Grouping.NONE, List.of(), List.of(), true, distinct, order, certain);
    }
    return direct(Grouping.NONE, List.of(), order);
  }

  private static boolean isJoin(List<Relation> tables) {
    return tables.size() > 1 || tables.get(0).isOptional();
  }

  private static Plan direct(Grouping grouping, List<Expr> groups, List<Sorter.Key> presort) {
    return new Plan(grouping, groups, presort, false, false, List.of(), true);
  }

  private static Plan grouped(
      Context context, SelectBlock block, Input input, List<Expr> groups, List<Sorter.Key> order) {
    List<Sorter.Key> byGroup = new ArrayList<>(ascending(groups));
    boolean follows = order.size() <= groups.size();
    for (int i = 0; follows && i < order.size(); i++) {
      follows = Dependence.areSame(order.get(i).expr(), groups.get(i));
    }
    for (int i = 0; follows && i < order.size(); i++) {
      byGroup.set(i, order.get(i));
    }
    boolean distinct = block.written().distinct();
    List<Relation> tables = input.varyingTables();
    boolean mixed = Lists.any(byGroup, key -> key.descending() != byGroup.get(0).descending());
    boolean byKey =
        !mixed && !distinct && Lists.any(tables, table -> input.orderByKey(table, groups));
    boolean needsSorted =
        Lists.any(block.aggregates(), read -> ((Aggregate) Reference.origin(read)).isDistinct());
    if (byKey && !isJoin(tables) || needsSorted) {
      boolean temporary = distinct || !follows;
      return new Plan(
          Grouping.IN_TURN,
          groups,
          byGroup,
          temporary,
          distinct,
          follows ? List.of() : order,
          true);
    }
    boolean sorts = follows && (!order.isEmpty() || context.has(QueryTrait.GROUP_BY_SORTS));
    return new Plan(
        Grouping.IN_TABLE,
        groups,
        List.of(),
        true,
        distinct,
        sorts ? byGroup : order,
        !(byKey && input.isKeyedJoin()));
  }

  private static List<Sorter.Key> ascending(List<Expr> keys) {
    return Lists.map(keys, key -> new Sorter.Key(key, false));
  }

  static boolean isAggregated(Expr expr) {
    return expr instanceof Aggregate || Lists.any(expr.operands, Plan::isAggregated);
  }

  private static boolean areOfOneTable(SelectBlock block, List<Sorter.Key> order) {
    long read = 0;
    for (Sorter.Key key : order) {
      read |= block.frame().readBy(key.expr());
    }
    return Long.bitCount(read) == 1;
  }

  /** Whether no two rows of the only table can agree in all of these. */
  private static boolean identifyRows(List<Relation> tables, List<Expr> exprs) {
    Relation table = tables.get(0);
    List<Relation.@Nullable Cell> cells = new ArrayList<>();
    exprs.forEach(expr -> cells.add(Relation.Cell.of(expr)));
    return tables.size() == 1
        && Lists.any(
            table.layout().keys(),
            key ->
                key.isUnique()
                    && Lists.all(
                        Lists.map(key.columns(), column -> new Relation.Cell(table, column)),
                        cell -> !cell.column().nullable() && cells.contains(cell)));
  }
}
