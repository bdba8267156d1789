package org.numspec.reference.expr.function.choice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.util.Lists;

/** COALESCE and IFNULL, which convert the first value they find to their own type. */
public final class Coalesce extends ScalarFunction {
  private final boolean ifNull;

  private Coalesce(Context context, boolean ifNull, List<Expr> operands) {
    super(
        context,
        ifNull ? "ifnull" : "coalesce",
        ifNull ? CommonType.ofPair(context, operands) : CommonType.ofAll(context, operands),
        operands);
    this.ifNull = ifNull;
  }

  public static Expr coalesce(Context context, List<Expr> operands) {
    return new Coalesce(context, false, operands);
  }

  public static Expr ifNull(Context context, List<Expr> operands) {
    return new Coalesce(context, true, operands);
  }

  @Override
  public boolean isNullable() {
    if (context.has(FunctionTrait.COALESCE_NULLABLE_IF_ALL_ARE)) {
      return Lists.all(operands, Expr::isNullable);
    }
    return ifNull ? operand(1).isNullable() : super.isNullable();
  }

  @Override
  protected @Nullable Object compute() {
    for (Expr operand : operands) {
      Object value = operand.read(type().kind());
      if (value == null && givesUp()) {
        return null;
      }
      if (value != null) {
        return value instanceof String text ? Charsets.chosen(this, operand, text) : value;
      }
    }
    return null;
  }
}
