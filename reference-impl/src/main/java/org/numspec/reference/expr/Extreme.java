package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.ExpressionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** GREATEST and LEAST. */
final class Extreme extends Operation {
  private final Collation collation;

  Extreme(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, resultType(context, operands), operands);
    this.collation = Ordering.collation(context, operands);
  }

  private static SqlType resultType(Context context, List<Expr> operands) {
    SqlType common = CommonType.ofAll(context, operands);
    if (context.has(ExpressionTrait.EXTREMES_FOLLOW_RESULT_TYPE)) {
      return common;
    }
    SqlType type =
        CommonType.sized(
            Ordering.of(context, operands).kind(), common.dataType(), false, types(operands));
    return switch (type.kind()) {
      case INTEGER -> type.withLength(type.precision() + 1);
      case REAL -> type.withLength(SqlType.real(type.scale()).length());
      default -> type;
    };
  }

  @Override
  public @Nullable Long integer() {
    return comparesAsRead() ? (Long) best(Kind.INTEGER) : super.integer();
  }

  @Override
  public @Nullable Double real() {
    return comparesAsRead() ? (Double) best(Kind.REAL) : super.real();
  }

  @Override
  public @Nullable BigDecimal decimal() {
    if (!comparesAsRead()) {
      return super.decimal();
    }
    BigDecimal best = (BigDecimal) best(Kind.DECIMAL);
    return best == null || type().kind() != Kind.DECIMAL
        ? best
        : Decimals.round(best, type().scale(), RoundingMode.HALF_UP);
  }

  @Override
  @Nullable Object compute() {
    if (type().kind() == Kind.DECIMAL && !comparesAsRead()) {
      // The first operand is read once more, ahead of the comparisons.
      if (operand(0).decimal() == null && context.has(ExpressionTrait.NULL_OPERAND_ENDS_FUNCTION)) {
        return null;
      }
    }
    return best(type().kind());
  }

  /** Whether the operands are compared in whatever representation the consumer reads. */
  private boolean comparesAsRead() {
    return !context.has(ExpressionTrait.EXTREMES_FOLLOW_RESULT_TYPE);
  }

  private @Nullable Object best(Kind kind) {
    Ordering ordering = new Ordering(kind, collation);
    Object best = null;
    for (Expr operand : operands) {
      Object value = operand.read(kind);
      if (value == null) {
        return null;
      }
      int order =
          best == null
              ? 0
              : value instanceof Long bits
                  ? Integers.compare(bits, isUnsigned(), (Long) best, isUnsigned())
                  : ordering.compare(value, best);
      if (best == null || (operator == Operator.LEAST ? order < 0 : order >= 0)) {
        best = value;
      }
    }
    return best;
  }
}
