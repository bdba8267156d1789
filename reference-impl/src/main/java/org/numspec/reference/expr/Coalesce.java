package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.util.Lists;

/** COALESCE and IFNULL, which convert the first value they find to their own type. */
final class Coalesce extends Operation {
  Coalesce(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, CommonType.ofAll(context, operands), operands);
  }

  @Override
  public boolean isNullable() {
    return operator == Operator.IFNULL
        ? operand(1).isNullable()
        : Lists.all(operands, Expr::isNullable);
  }

  @Override
  @Nullable Object compute() {
    for (Expr operand : operands) {
      Object value = operand.read(type().kind());
      if (value != null) {
        return value;
      }
    }
    return null;
  }
}
