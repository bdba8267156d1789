package org.numspec.reference.expr.function;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.util.Lists;

/** COALESCE and IFNULL, which convert the first value they find to their own type. */
public final class Coalesce extends Operation {
  public Coalesce(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, CommonType.ofAll(context, operands), operands);
  }

  @Override
  public boolean isNullable() {
    if (context.has(FunctionTrait.COALESCE_NULLABLE_IF_ALL_ARE)) {
      return Lists.all(operands, Expr::isNullable);
    }
    return operator == Operator.IFNULL ? operand(1).isNullable() : super.isNullable();
  }

  @Override
  protected @Nullable Object compute() {
    for (Expr operand : operands) {
      Object value = operand.read(type().kind());
      if (value != null) {
        return value instanceof String text ? Charsets.chosen(this, text) : value;
      }
    }
    return null;
  }
}
