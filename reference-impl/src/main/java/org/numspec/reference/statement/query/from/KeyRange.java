package org.numspec.reference.statement.query.from;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Cached;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.operator.Between;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.operator.InList;
import org.numspec.reference.expr.operator.IsTest;
import org.numspec.reference.expr.operator.Logic;
import org.numspec.reference.expr.operator.Signs;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.QueryTrait;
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
  private static final Map<Operator, Operator> MIRRORED =
      Map.of(
          Operator.LESS,
          Operator.GREATER,
          Operator.GREATER,
          Operator.LESS,
          Operator.LESS_OR_EQUAL,
          Operator.GREATER_OR_EQUAL,
          Operator.GREATER_OR_EQUAL,
          Operator.LESS_OR_EQUAL);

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
      for (Expr term : type.kind() == Kind.TEXT || type == DataType.BIT ? List.<Expr>of() : terms) {
        Predicate<Object> values = range.ofTerm(term);
        if (values != null) {
          within = within.and(row -> range.holds(values, row));
        } else if (term instanceof IsTest test
            && test.operator == Operator.IS_NULL
            && range.isColumn(term.operand(0))) {
          within = within.and(row -> row.get(range.cell.position()) == null);
        }
      }
    }
    return within;
  }

  private boolean holds(Predicate<Object> values, Row row) {
    Object value = row.get(cell.position());
    return value != null && values.test(value);
  }

  /** Here and below, null is no limit. */
  private @Nullable Predicate<Object> ofTerm(Expr term) {
    if (term instanceof Logic logic && logic.operator == Operator.OR) {
      return ofAlternatives(logic.operands);
    }
    if (term instanceof Between between
        && between.operator == Operator.BETWEEN
        && term.operand(0).isKnown()) {
      return isColumn(term.operand(1))
          ? limit(Operator.LESS_OR_EQUAL, term.operand(0))
          : isColumn(term.operand(2)) ? limit(Operator.GREATER_OR_EQUAL, term.operand(0)) : null;
    }
    boolean mirrored = term instanceof Comparison && isColumn(term.operand(1));
    if (!(term instanceof Comparison || term instanceof Between || term instanceof InList)
        || !mirrored && !isColumn(term.operand(0))) {
      return null;
    }
    Operator operator = ((Operation) term).operator;
    List<Expr> constants =
        mirrored ? term.operands.subList(0, 1) : term.operands.subList(1, term.operands.size());
    boolean hashed = cell.relation().layout().engine() == Engine.MEMORY;
    return Lists.all(constants, Expr::isKnown)
            && (!hashed || operator == Operator.IN)
            && !(operator == Operator.NOT_IN && ((InList) term).isPrecomputed())
        ? ofTest(mirrored ? MIRRORED.getOrDefault(operator, operator) : operator, constants)
        : null;
  }

  private boolean isColumn(Expr expr) {
    return cell.equals(Relation.Cell.of(expr));
  }

  private @Nullable Predicate<Object> ofAlternatives(List<Expr> terms) {
    if (Lists.all(terms, this::isPoint)) {
      // A server looks for a NULL among them, which it could look up with the other value.
      terms.forEach(term -> Cached.unwrapped(term.operand(1)).isNull());
    }
    Predicate<Object> any = value -> false;
    for (Expr term : terms) {
      Predicate<Object> values = isPoint(term) ? points(term.operands.subList(1, 2)) : ofTerm(term);
      if (values == null) {
        return null;
      }
      any = any.or(values);
    }
    return any;
  }

  private boolean isPoint(Expr term) {
    return term instanceof Comparison test
        && (test.operator == Operator.EQUAL || test.operator == Operator.NULL_SAFE_EQUAL)
        && isColumn(term.operand(0))
        && isPlain(term.operand(1));
  }

  private @Nullable Predicate<Object> ofTest(Operator operator, List<Expr> constants) {
    Expr first = constants.get(0);
    switch (operator) {
      case GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL -> {
        return limit(operator, first);
      }
      case BETWEEN -> {
        Predicate<Object> low = limit(Operator.GREATER_OR_EQUAL, first);
        Predicate<Object> high = limit(Operator.LESS_OR_EQUAL, constants.get(1));
        return low == null || high == null ? null : low.and(high);
      }
      case IN -> {
        return points(constants);
      }
      case NOT_EQUAL, NOT_IN -> {
        constants.forEach(constant -> outside(constant, constant));
        return value -> true;
      }
      case NOT_BETWEEN -> outside(first, constants.get(1));
      default -> {}
    }
    return null;
  }

  private void outside(Expr low, Expr high) {
    if (limit(Operator.LESS, low) != null) {
      limit(Operator.GREATER, high);
    }
  }

  private @Nullable Predicate<Object> points(List<Expr> constants) {
    Set<Object> points = new HashSet<>();
    int within = 0;
    for (Expr constant : constants) {
      Stored point = stored(constant);
      if (point == null) {
        return null;
      }
      if (point.beyond() == 0) {
        within++;
        points.add(type.identity(point.value()));
      }
    }
    // A table with no more rows than the list has values is scanned.
    int rows = cell.relation().content().rows(null).size();
    return within > 1 && rows > 0 && rows <= within
        ? null
        : value -> points.contains(type.identity(value));
  }

  private @Nullable Predicate<Object> limit(Operator operator, Expr constant) {
    Stored bound = stored(constant);
    if (bound == null) {
      return null;
    }
    int side = operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL ? -1 : 1;
    if (bound.beyond() != 0) {
      return value -> bound.beyond() != side;
    }
    boolean compares =
        operator != Operator.LESS_OR_EQUAL || context.has(QueryTrait.UPPER_LIMIT_COMPARED);
    if (compares && constant.type().kind() == Kind.TEXT) {
      // To see whether the limit itself is within.
      constant.real();
    }
    boolean apart =
        (operator == Operator.LESS || operator == Operator.GREATER)
            && constant.type().kind() == Kind.INTEGER
            && bound.value() instanceof Long;
    return value -> type.compare(value, bound.value()) * side >= (apart ? 1 : 0);
  }

  /**
   * What the key would hold for a constant; {@code beyond} is the end of an integer type that it
   * passes, or 0.
   */
  private record Stored(Object value, int beyond) {}

  private @Nullable Stored stored(Expr written) {
    if (!isPlain(written)) {
      return null;
    }
    Expr constant = Cached.unwrapped(written);
    Assignment assignment = Assignment.to(context.silenced(), "", type);
    Object value = assignment.convert(constant);
    if (constant instanceof Literal && constant.value() instanceof String text && isRefused(text)) {
      Assignment.to(context, cell.column().name(), type).convert(constant);
      value = context.has(QueryTrait.RANGES_TAKE_REFUSED_TEXT) ? value : null;
    }
    if (value == null) {
      return null;
    }
    boolean beyond = assignment.wasOutOfRange() && type.dataType().isInteger();
    return new Stored(value, !beyond ? 0 : type.compare(value, 0L) > 0 ? 1 : -1);
  }

  /** Whether it is a literal, or a negative number, and so can be read without a warning. */
  private static boolean isPlain(Expr constant) {
    Expr expr = Cached.unwrapped(constant);
    return expr instanceof Literal
        || expr instanceof BinaryLiteral
        || expr instanceof Signs
            && expr.operand(0) instanceof Literal
            && expr.operand(0).type().kind() != Kind.TEXT;
  }

  private boolean isRefused(String text) {
    boolean strict =
        type.dataType() == DataType.DECIMAL
            || type.dataType().kind() == Kind.REAL
                && context.has(StorageTrait.BAD_DOUBLE_TEXT_IS_INCORRECT);
    return strict && NumberReader.real(text).flaw() == Reading.Flaw.NO_DIGITS;
  }
}
