package org.numspec.reference.expr.operator;

import java.util.List;
import java.util.Objects;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;

/**
 * A constant that is compared with a BIGINT column is first replaced by the integer that the column
 * would store for it, if that loses nothing. So {@code b = '9007199254740993'} is exact.
 */
public final class BigintConstants {
  private BigintConstants() {}

  static boolean isBigintColumn(Expr expr) {
    return expr instanceof StoredValue && expr.type().dataType() == DataType.BIGINT;
  }

  public static List<Expr> inComparison(List<Expr> operands) {
    Expr left = operands.get(0);
    Expr right = operands.get(1);
    return isBigintColumn(left)
        ? List.of(left, converted(left, right))
        : List.of(isBigintColumn(right) ? converted(right, left) : left, right);
  }

  /** For BETWEEN and IN, whose first operand is compared with each of the others. */
  static List<Expr> inList(List<Expr> operands) {
    Expr column = operands.get(0);
    return isBigintColumn(column)
        ? operands.stream().map(operand -> converted(column, operand)).toList()
        : operands;
  }

  private static Expr converted(Expr column, Expr other) {
    if (!other.isConstant() || other.isNull()) {
      return other;
    }
    Assignment assignment =
        Assignment.to(column.context.silenced(), "", ColumnType.holding(column.type()));
    Long stored = (Long) assignment.convert(other);
    if (stored == null || assignment.wasOutOfRange()) {
      return other;
    }
    if (other.type().kind() == Kind.INTEGER) {
      return Literal.ofInteger(column.context, stored, other.isUnsigned());
    }
    Literal fitted = Literal.ofInteger(column.context, stored, column.isUnsigned());
    // The server evaluates once more, to see whether the stored value equals the constant.
    Ordering ordering =
        new Ordering(Ordering.common(Kind.INTEGER, other.type().kind()), Collation.BINARY);
    Object key = ordering.key(other);
    return key != null && ordering.compare(key, Objects.requireNonNull(ordering.key(fitted))) == 0
        ? fitted
        : other;
  }
}
