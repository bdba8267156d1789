package org.numspec.reference.statement.query.from;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.operator.Between;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.operator.InList;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Row;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.util.Lists;

/**
 * What a server does with WHERE's constants to find the part of a key that it must read. It
 * converts each as if to store it, which may warn, and then never tests the rows outside.
 */
public final class KeyRange {
  private final Context context;
  private final Relation.Cell cell;
  private final ColumnType type;

  private KeyRange(Context context, Relation.Cell cell) {
    this.context = context;
    this.cell = cell;
    this.type = cell.column().type();
  }

  /** Tells which rows are within the ranges that the terms give the table's keys. */
  public static Predicate<Row> of(Context context, Relation table, List<Expr> terms) {
    Predicate<Row> within = row -> true;
    for (Key key : table.keys()) {
      KeyRange range = new KeyRange(context, new Relation.Cell(table, key.columns().get(0)));
      DataType type = range.type.dataType();
      for (Expr term : terms) {
        if (type.kind() != Kind.TEXT && type != DataType.BIT && range.applies(term)) {
          within = within.and(range.narrowed((Operation) term));
        }
      }
    }
    return within;
  }

  private boolean applies(Expr term) {
    return (term instanceof Comparison || term instanceof Between || term instanceof InList)
        && cell.equals(Relation.Cell.of(term.operand(0)))
        && Lists.all(term.operands.subList(1, term.operands.size()), Expr::isKnown)
        && (cell.relation().layout().engine() != Engine.MEMORY
            || ((Operation) term).operator == Operator.IN);
  }

  private Predicate<Row> narrowed(Operation term) {
    Expr first = term.operand(1);
    switch (term.operator) {
      case GREATER, GREATER_OR_EQUAL -> {
        return beyond(bound(first, 1), 1).and(apart(term));
      }
      case LESS, LESS_OR_EQUAL -> {
        return beyond(bound(first, term.operator == Operator.LESS ? 1 : 0), -1).and(apart(term));
      }
      case BETWEEN -> {
        return beyond(bound(first, 1), 1).and(beyond(bound(term.operand(2), 0), -1));
      }
      case IN -> {
        Set<@Nullable Object> points = new HashSet<>();
        term.operands.stream().skip(1).map(item -> identity(bound(item, 0))).forEach(points::add);
        return row -> points.contains(null) || points.contains(identity(row.get(cell.position())));
      }
      case NOT_EQUAL -> bound(first, 2);
      case NOT_BETWEEN -> {
        if (bound(first, 1) != null) {
          bound(term.operand(2), 1);
        }
      }
      default -> {}
    }
    return row -> true;
  }

  /** A strict comparison with an integer also leaves out that integer. */
  private Predicate<Row> apart(Operation term) {
    Expr constant = term.operand(1);
    boolean strict = term.operator == Operator.LESS || term.operator == Operator.GREATER;
    Object bound = strict && constant.type().kind() == Kind.INTEGER ? bound(constant, 0) : null;
    return row -> !(bound instanceof Long && bound.equals(row.get(cell.position())));
  }

  private @Nullable Object identity(@Nullable Object value) {
    return value == null ? null : type.identity(value);
  }

  private Predicate<Row> beyond(@Nullable Object bound, int side) {
    return row -> {
      Object value = row.get(cell.position());
      return bound == null || value != null && type.compare(value, bound) * side >= 0;
    };
  }

  /**
   * What the key would hold for a constant; null if that is no limit. A server then compares that
   * with the constant so many times, to see whether the limit itself is within.
   */
  private @Nullable Object bound(Expr constant, int comparisons) {
    if (!(constant instanceof Literal)) {
      return null;
    }
    Context silent = context.silenced();
    Assignment assignment = Assignment.to(silent, "", type);
    Object stored = assignment.convert(constant);
    if (constant.value() instanceof String text) {
      if (isRefused(text)) {
        Assignment.to(context, cell.column().name(), type).convert(constant);
        return null;
      }
      for (int i = 0; i < comparisons && !assignment.wasOutOfRange(); i++) {
        constant.real();
      }
    }
    return assignment.wasOutOfRange() ? null : stored;
  }

  private boolean isRefused(String text) {
    boolean strict =
        type.dataType() == DataType.DECIMAL
            || type.dataType().kind() == Kind.REAL
                && context.has(StorageTrait.BAD_DOUBLE_TEXT_IS_INCORRECT);
    return strict && NumberReader.real(text).flaw() == Reading.Flaw.NO_DIGITS;
  }
}
