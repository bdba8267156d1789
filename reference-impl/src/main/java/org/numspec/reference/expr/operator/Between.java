package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** BETWEEN, which compares all three operands in one representation. */
public final class Between extends Operation {
  private final Ordering ordering;

  private Between(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, SqlType.BOOLEAN, operands);
    this.ordering = Ordering.of(context, "between", operands);
  }

  public static Expr of(Context context, Operator operator, List<Expr> operands) {
    if (operator == Operator.NOT_BETWEEN
        || !context.has(ConditionTrait.NARROW_BETWEEN_IS_EQUALITY)
        || !areOneConstant(operands.get(1), operands.get(2))) {
      return new Between(context, operator, BigintConstants.inBetween(operands));
    }
    return new Comparison(
        context, Operator.EQUAL, BigintConstants.inComparison(operands.subList(0, 2)));
  }

  private static boolean areOneConstant(Expr low, Expr high) {
    return low.isKnown() && high.isKnown() && Twins.are(low, high);
  }

  @Override
  protected @Nullable Object compute() {
    Object value = ordering.key(operand(0));
    if (value == null) {
      return null;
    }
    if (ordering.kind() == Kind.REAL && isAbandoned()) {
      return 0L;
    }
    Object low = ordering.key(operand(1));
    Object high = ordering.key(operand(2));
    if (ordering.kind() == Kind.INTEGER
        && context.has(ConditionTrait.BETWEEN_IGNORES_BOUND_SIGNS)) {
      low = operand(0).isUnsigned() ? low : reread(low, false);
      high = operand(0).isUnsigned() ? reread(high, true) : high;
    }
    boolean outside =
        low != null && ordering.compare(value, low) < 0
            || high != null && ordering.compare(value, high) > 0;
    if (!outside && (low == null || high == null)) {
      return null;
    }
    return flag(outside == (operator == Operator.NOT_BETWEEN));
  }

  private static @Nullable Object reread(@Nullable Object bound, boolean unsigned) {
    return bound == null ? null : Integers.toDecimal(((BigDecimal) bound).longValue(), unsigned);
  }
}
