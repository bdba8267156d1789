package org.numspec.reference.statement.query.from;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.util.Lists;

/**
 * The key through which a statement meets a table's rows. A server chooses by cost; this follows
 * what it does with a few rows.
 *
 * @param ranged whether WHERE narrows the key, so that rows outside that range are not counted
 */
public record KeyChoice(@Nullable Key key, boolean ranged) {
  private static final Set<Operator> POINTS =
      EnumSet.of(Operator.EQUAL, Operator.NULL_SAFE_EQUAL, Operator.IN);
  private static final Set<Operator> RANGES =
      EnumSet.of(
          Operator.LESS,
          Operator.LESS_OR_EQUAL,
          Operator.GREATER,
          Operator.GREATER_OR_EQUAL,
          Operator.BETWEEN);

  /** The keys that a table's index hints leave. */
  public static List<Key> allowed(Layout layout, Query.TableName table) {
    List<Key> keys = layout.keys();
    for (Query.IndexHint hint : table.hints()) {
      for (String name : hint.keys()) {
        if (!Lists.any(layout.keys(), key -> key.name().equalsIgnoreCase(name))) {
          throw QueryCondition.HINTED_KEY_MISSING.error(name, table.alias());
        }
      }
      keys =
          Lists.filter(
              keys, key -> Lists.any(hint.keys(), key.name()::equalsIgnoreCase) != hint.ignores());
    }
    return keys;
  }

  /** The {@code read} columns are those that the statement needs; null if it needs whole rows. */
  public static KeyChoice of(Relation table, List<Expr> terms, @Nullable Set<Integer> read) {
    for (Key key : table.keys()) {
      if (Lists.any(terms, term -> narrows(term, new Relation.Cell(table, key.columns().get(0))))) {
        return new KeyChoice(key, true);
      }
    }
    return new KeyChoice(read == null ? null : covering(table, read), false);
  }

  private static @Nullable Key covering(Relation table, Set<Integer> read) {
    Layout layout = table.layout();
    return table.keys().stream()
        .filter(key -> isOrdered(table) && !layout.clusteredKey().equals(Optional.of(key)))
        .filter(key -> columns(table, key).containsAll(read))
        .min(
            Comparator.comparingInt(
                key ->
                    key.columns().stream()
                        .mapToInt(column -> layout.columns().get(column).type().length())
                        .sum()))
        .orElse(null);
  }

  /** A key's columns, with those of the clustered key that InnoDB adds to it. */
  private static List<Integer> columns(Relation table, Key key) {
    Set<Integer> columns = new LinkedHashSet<>(key.columns());
    table.layout().clusteredKey().ifPresent(clustered -> columns.addAll(clustered.columns()));
    return List.copyOf(columns);
  }

  /** MEMORY's keys are hashed, so they serve only for single values. */
  private static boolean isOrdered(Relation table) {
    return table.layout().engine() != Engine.MEMORY;
  }

  /** Whether the key gives rows in the order of these columns, given that some are pinned. */
  public static boolean orders(
      Relation table, Key key, List<Integer> wanted, Predicate<Integer> pinned) {
    List<Integer> columns = Lists.filter(columns(table, key), pinned.negate());
    int common = Math.min(columns.size(), wanted.size());
    return isOrdered(table)
        && !key.isPrefixed()
        && common > 0
        && columns.subList(0, common).equals(wanted.subList(0, common))
        && (common == wanted.size() || table.layout().clusteredKey().isPresent());
  }

  private static boolean narrows(Expr term, Relation.Cell column) {
    if (!(term instanceof Operation test)) {
      return false;
    }
    List<Expr> others = Lists.filter(test.operands, operand -> !operand.isConstant());
    return (POINTS.contains(test.operator)
            || RANGES.contains(test.operator) && isOrdered(column.relation()))
        && others.size() == 1
        && column.equals(Relation.Cell.of(others.get(0)));
  }

  /** The constant that a term says the column equals, if one does. */
  public static @Nullable Expr pin(List<Expr> terms, Relation.Cell column) {
    for (Expr term : terms) {
      if (term instanceof Comparison test && test.operator == Operator.EQUAL) {
        for (int side = 0; side < 2; side++) {
          if (column.equals(Relation.Cell.of(test.operand(side)))
              && test.operand(1 - side).isConstant()) {
            return test.operand(1 - side);
          }
        }
      }
    }
    return null;
  }
}
