package org.numspec.reference.expr.function;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.number.Power;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.SqlType;

/** POW, SQRT and SIGN, which read their operands as doubles. */
public final class RealFunction extends Operation {
  public RealFunction(Context context, Operator operator, List<Expr> operands) {
    super(
        context,
        operator,
        operator == Operator.SIGN ? SqlType.integer(false, SqlType.BIGINT_LENGTH) : SqlType.DOUBLE,
        operands);
  }

  @Override
  public boolean isNullable() {
    return operator != Operator.SIGN || super.isNullable();
  }

  @Override
  protected @Nullable Object compute() {
    Double value = operand(0).real();
    if (operator == Operator.POW) {
      Double exponent =
          value == null && context.has(FunctionTrait.NULL_OPERAND_ENDS_FUNCTION)
              ? null
              : operand(1).real();
      return value == null || exponent == null ? null : finite(Power.of(value, exponent));
    }
    if (value == null) {
      return null;
    }
    if (operator == Operator.SIGN) {
      return (long) Math.signum(value);
    }
    return value < 0 ? null : Math.sqrt(value);
  }
}
