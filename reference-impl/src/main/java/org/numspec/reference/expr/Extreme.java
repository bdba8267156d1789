package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    this.collation = Ordering.of(context, operands).collation();
  }

  private static SqlType resultType(Context context, List<Expr> operands) {
    SqlType common = CommonType.ofAll(context, operands);
    if (context.has(ExpressionTrait.EXTREMES_FOLLOW_RESULT_TYPE)) {
      return common;
    }
    Kind kind = Ordering.of(context, operands).kind();
    List<SqlType> types = operands.stream().map(Expr::type).toList();
    boolean unsigned = types.stream().allMatch(SqlType::unsigned);
    if (kind == Kind.INTEGER && common.kind() == Kind.DECIMAL) {
      kind = Kind.DECIMAL;
    }
    SqlType type = CommonType.sized(kind, common.dataType(), unsigned, types);
    return kind == Kind.REAL
        ? type.withLength(SqlType.real(type.scale()).length()).withBinary(true)
        : type;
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
    return comparesAsRead() ? (BigDecimal) best(Kind.DECIMAL) : super.decimal();
  }

  @Override
  @Nullable Object compute() {
    return best(type().kind());
  }

  /** Whether the operands are compared in whatever representation the consumer reads. */
  private boolean comparesAsRead() {
    return !context.has(ExpressionTrait.EXTREMES_FOLLOW_RESULT_TYPE);
  }

  private @Nullable Object best(Kind kind) {
    Ordering ordering = new Ordering(kind, collation);
    Object bestKey = null;
    for (Expr operand : operands) {
      Object key = ordering.key(operand);
      if (key == null) {
        return null;
      }
      int order = bestKey == null ? 0 : ordering.compare(key, bestKey);
      if (bestKey == null || (operator == Operator.LEAST ? order < 0 : order >= 0)) {
        bestKey = key;
      }
    }
    return kind == Kind.INTEGER && bestKey instanceof BigDecimal exact
        ? Long.valueOf(exact.longValue())
        : bestKey;
  }
}
