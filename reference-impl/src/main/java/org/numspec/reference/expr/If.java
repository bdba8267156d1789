package org.numspec.reference.expr;

import java.util.List;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;

/** IF(condition, then, else). */
final class If extends Choice {
  If(Context context, List<Expr> operands) {
    super(context, CommonType.ofAll(context, operands.subList(1, 3)), operands);
  }

  @Override
  Expr choose() {
    return operand(Boolean.TRUE.equals(operand(0).truth()) ? 1 : 2);
  }

  @Override
  public boolean isNullable() {
    return operand(1).isNullable() || operand(2).isNullable();
  }

  @Override
  public String sql() {
    return SqlText.of(context, Operator.IF, operands);
  }
}
