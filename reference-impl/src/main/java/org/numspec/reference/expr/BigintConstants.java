package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;

/**
 * A constant that is compared with a BIGINT column is first replaced by the integer that the column
 * would store for it, if that loses nothing. So {@code b = '9007199254740993'} is exact.
 */
final class BigintConstants {
  private BigintConstants() {}

  static boolean isBigintColumn(Expr expr) {
    return expr instanceof StoredValue && expr.type().dataType() == DataType.BIGINT;
  }

  static List<Expr> inComparison(List<Expr> operands) {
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
    BigDecimal value = exactValue(other);
    if (value == null
        || !Integers.fits(
            value.setScale(0, RoundingMode.HALF_UP).toBigInteger(), column.isUnsigned())) {
      return other;
    }
    if (other.type().kind() != Kind.INTEGER) {
      // The server evaluates once more, to see whether the stored value equals the constant.
      other.value();
    }
    return value.stripTrailingZeros().scale() > 0
        ? other
        : Literal.ofInteger(column.context, value.longValue(), column.isUnsigned());
  }

  private static @Nullable BigDecimal exactValue(Expr constant) {
    Object value = constant instanceof BinaryLiteral ? constant.decimal() : constant.value();
    if (value instanceof Long bits) {
      return Integers.toDecimal(bits, constant.isUnsigned());
    }
    if (value instanceof Double real) {
      return new BigDecimal(real);
    }
    if (value instanceof String text) {
      Reading<BigDecimal> reading = NumberReader.decimal(text, false);
      return reading.flaw() == Reading.Flaw.NONE && !reading.hasTrailingText()
          ? reading.value()
          : null;
    }
    return (BigDecimal) value;
  }
}
