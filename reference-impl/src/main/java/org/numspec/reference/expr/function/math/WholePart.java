package org.numspec.reference.expr.function.math;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** FLOOR and CEILING. */
public final class WholePart extends ScalarFunction {
  /** A DECIMAL whose whole part takes this many characters may not fit BIGINT. */
  private static final int TOO_LONG_FOR_BIGINT = 20;

  private final boolean floor;

  private WholePart(Context context, boolean floor, List<Expr> arguments) {
    super(
        context,
        floor ? "floor" : "ceiling",
        context.has(FunctionTrait.ROUNDING_KEEPS_TYPE)
            ? keptType(arguments.get(0).type())
            : sizedType(arguments.get(0).type()),
        arguments);
    this.floor = floor;
  }

  public static Expr floor(Context context, List<Expr> arguments) {
    return new WholePart(context, true, arguments);
  }

  public static Expr ceiling(Context context, List<Expr> arguments) {
    return new WholePart(context, false, arguments);
  }

  private static SqlType keptType(SqlType operand) {
    return switch (operand.kind()) {
      case INTEGER -> SqlType.integer(operand.unsigned(), SqlType.BIGINT_LENGTH);
      case DECIMAL -> {
        int digits = operand.integerDigits() + (operand.scale() > 0 ? 1 : 0);
        // With more than 65 places the count goes below zero, and wraps.
        SqlType whole = SqlType.decimal(false, digits < 0 ? Decimals.MAX_PRECISION : digits, 0);
        yield whole.length() < TOO_LONG_FOR_BIGINT
            ? SqlType.integer(false, SqlType.BIGINT_LENGTH)
            : whole;
      }
      default -> SqlType.DOUBLE;
    };
  }

  private static SqlType sizedType(SqlType operand) {
    SqlType real = SqlType.real(0);
    if (operand.kind() == Kind.REAL || operand.kind() == Kind.TEXT) {
      return real;
    }
    int length =
        Math.min(
            real.length(), operand.length() - (operand.scale() > 0 ? operand.scale() + 1 : 0) + 2);
    return operand.length() - operand.scale() >= TOO_LONG_FOR_BIGINT
        ? SqlType.of(Kind.DECIMAL, DataType.DECIMAL, false, length, 0)
        : SqlType.integer(operand.unsigned(), length);
  }

  @Override
  protected @Nullable Object compute() {

    if (type().kind() == Kind.REAL) {
      Double value = operand(0).real();
      return value == null ? null : floor ? Math.floor(value) : Math.ceil(value);
    }
    if (type().kind() == Kind.INTEGER && operand(0).type().kind() == Kind.INTEGER) {
      return operand(0).integer();
    }
    BigDecimal value = operand(0).decimal();
    if (value == null) {
      return null;
    }
    BigDecimal whole = value.setScale(0, floor ? RoundingMode.FLOOR : RoundingMode.CEILING);
    if (type().kind() == Kind.INTEGER) {
      return Conversions.decimalToInteger(context, whole, isUnsigned());
    }
    return whole;
  }

  @Override
  public double behindNull() {
    return floor ? Math.floor(operand(0).behindNull()) : Math.ceil(operand(0).behindNull());
  }
}
