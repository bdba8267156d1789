package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** Unary minus. */
public final class Signs extends Operation {
  public Signs(Context context, Expr operand) {
    super(context, Operator.NEGATE, negated(context, operand), List.of(operand));
  }

  /** The type that keeps the operand's digits. */
  public static SqlType likeOperand(Expr operand) {
    SqlType type = operand.type();
    return switch (type.kind()) {
      case INTEGER -> SqlType.integer(type.unsigned(), type.length());
      case DECIMAL ->
          SqlType.of(Kind.DECIMAL, DataType.DECIMAL, type.unsigned(), type.length(), type.scale());
      default -> SqlType.real(type.scale());
    };
  }

  private static SqlType negated(Context context, Expr operand) {
    SqlType type = likeOperand(operand);
    if (type.kind() == Kind.REAL) {
      return context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)
          ? type
          : type.withPrecision(operand.type().precision());
    }
    boolean widens = type.kind() == Kind.INTEGER && operand.isKnown() && outgrowsBigint(operand);
    int sign = type.unsigned() || !context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES) ? 1 : 0;
    SqlType negated =
        widens
            ? SqlType.of(Kind.DECIMAL, DataType.DECIMAL, false, type.length() + sign, 0)
            : SqlType.of(type.kind(), type.dataType(), false, type.length() + sign, type.scale());
    return negated.withPrecision(
        context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)
            ? Math.min(operand.type().precision(), Decimals.MAX_PRECISION)
            : operand.type().precision());
  }

  /** A constant with its top bit set is negated as a DECIMAL, bar the lowest BIGINT's literal. */
  private static boolean outgrowsBigint(Expr operand) {
    Long bits = operand.integer();
    if (bits == null) {
      return operand.behindNull() < 0;
    }
    return bits < 0 && !(bits == Long.MIN_VALUE && operand instanceof Literal);
  }

  @Override
  protected @Nullable Object compute() {
    Object value = operand(0).read(type().kind());

    if (value instanceof Long bits) {
      return fitting(Integers.exact(bits, operand(0).isUnsigned()).negate());
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.negate();
    }
    if (value instanceof Double real) {
      return -real;
    }
    return null;
  }

  @Override
  public Expr passedOn() {
    return operand(0);
  }
}
