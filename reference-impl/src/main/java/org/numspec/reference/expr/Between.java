package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.SqlType;

/** BETWEEN, which compares all three operands in one representation. */
final class Between extends Operation {
  private final Ordering ordering;

  Between(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, SqlType.BOOLEAN, operands);
    this.ordering = Ordering.of(context, operands);
  }

  @Override
  @Nullable Object compute() {
    Object value = ordering.key(operand(0));
    if (value == null) {
      return null;
    }
    Object low = ordering.key(operand(1));
    Object high = ordering.key(operand(2));
    boolean outside =
        low != null && ordering.compare(value, low) < 0
            || high != null && ordering.compare(value, high) > 0;
    if (!outside && (low == null || high == null)) {
      return null;
    }
    return flag(outside == (operator == Operator.NOT_BETWEEN));
  }
}
