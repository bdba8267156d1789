package org.numspec.reference.statement.query;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Table;

/**
 * The order in which a statement meets a table's rows. A server chooses by cost; this follows what
 * it does with a few rows.
 *
 * @param ranged whether WHERE narrows a key, so that rows outside that range are not counted
 */
public record AccessPath(List<Row> rows, boolean ranged) {
  private static final Set<Operator> POINTS =
      EnumSet.of(Operator.EQUAL, Operator.NULL_SAFE_EQUAL, Operator.IN);
  private static final Set<Operator> RANGES =
      EnumSet.of(
          Operator.LESS,
          Operator.LESS_OR_EQUAL,
          Operator.GREATER,
          Operator.GREATER_OR_EQUAL,
          Operator.BETWEEN);

  /** For a statement that needs whole rows. */
  public static AccessPath of(Table table, @Nullable Node where) {
    return of(table, where, Optional.empty());
  }

  /** For a query that reads these columns, which one key may hold all of. */
  public static AccessPath of(Table table, @Nullable Node where, Set<Integer> read) {
    Layout layout = table.layout();
    if (layout.keys().isEmpty()) {
      return new AccessPath(table.rows(), false);
    }
    Optional<Key> clustered = layout.clusteredKey();
    Optional<Key> covering =
        layout.keys().stream()
            .filter(key -> layout.engine() != Engine.MEMORY && !clustered.equals(Optional.of(key)))
            .filter(
                key ->
                    read.stream()
                        .allMatch(
                            column ->
                                key.columns().contains(column)
                                    || clustered
                                        .filter(first -> first.columns().contains(column))
                                        .isPresent()))
            .min(
                Comparator.comparingInt(
                    key ->
                        key.columns().stream()
                            .mapToInt(column -> layout.columns().get(column).type().length())
                            .sum()));
    return of(table, where, covering);
  }

  private static AccessPath of(Table table, @Nullable Node where, Optional<Key> covering) {
    Layout layout = table.layout();
    Optional<Key> narrowed =
        layout.keys().stream()
            .filter(key -> narrows(where, layout, key.columns().get(0)))
            .findFirst();
    Optional<Key> key = narrowed.isPresent() ? narrowed : covering;
    return new AccessPath(
        key.isPresent() ? table.rows(key.get()) : table.rows(), narrowed.isPresent());
  }

  /** Whether WHERE leaves the column just one value. */
  static boolean pins(@Nullable Node where, Layout layout, int column) {
    return tests(where, Set.of(Operator.EQUAL), layout, column);
  }

  private static boolean narrows(@Nullable Node where, Layout layout, int column) {
    // MEMORY's keys are hashed, so they serve only for single values.
    return tests(where, POINTS, layout, column)
        || layout.engine() != Engine.MEMORY && tests(where, RANGES, layout, column);
  }

  /** Whether the condition requires one of these comparisons of the column with constants. */
  private static boolean tests(
      @Nullable Node condition, Set<Operator> operators, Layout layout, int column) {
    if (!(condition instanceof Node.Call call)) {
      return false;
    }
    if (call.operator() == Operator.AND) {
      return call.operands().stream().anyMatch(term -> tests(term, operators, layout, column));
    }

    List<Node> others = call.operands().stream().filter(operand -> !isWritten(operand)).toList();
    return operators.contains(call.operator())
        && others.size() == 1
        && others.get(0) instanceof Node.Name name
        && layout.position(name.column()) == column;
  }

  private static boolean isWritten(Node node) {
    return node instanceof Node.Literal
        || node instanceof Node.Call call
            && call.operator() == Operator.NEGATE
            && call.operands().get(0) instanceof Node.Literal;
  }
}
