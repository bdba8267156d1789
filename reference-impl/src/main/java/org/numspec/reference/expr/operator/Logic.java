package org.numspec.reference.expr.operator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** NOT, AND, OR and XOR in three-valued logic. */
public final class Logic extends Operation {
  public Logic(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, SqlType.BOOLEAN, operands);
  }

  @Override
  protected @Nullable Object compute() {
    return flag(
        operator == Operator.AND || operator == Operator.OR
            ? firstThatIs(operator == Operator.OR)
            : parity());
  }

  @Override
  public boolean holds() {
    return switch (operator) {
      case AND -> Lists.all(operands, Expr::holds);
      case OR -> Lists.any(operands, Expr::holds);
      default -> super.holds();
    };
  }

  /** XOR asks its operands, as a comparison does. */
  @Override
  public boolean isNull() {
    return operator == Operator.XOR ? Lists.any(operands, Expr::isNull) : super.isNull();
  }

  private @Nullable Boolean firstThatIs(boolean decisive) {
    boolean unknown = false;
    for (Expr operand : operands) {
      Boolean truth = operand.condition();
      if (givesUp()) {
        return null;
      }
      if (truth != null && truth == decisive) {
        return decisive;
      }
      unknown |= truth == null;
    }
    return unknown ? null : !decisive;
  }

  private @Nullable Boolean parity() {
    boolean result = operator == Operator.NOT;
    for (Expr operand : operands) {
      Boolean truth = operator == Operator.XOR ? isNonZeroInteger(operand) : operand.truth();
      if (truth == null || givesUp()) {
        return null;
      }
      result ^= truth;
    }
    return result;
  }

  /** XOR reads integers, so 0.4 is false unless a rewrite has already compared it with zero. */
  private static @Nullable Boolean isNonZeroInteger(Expr operand) {
    Long value = operand.integer();
    return value == null ? null : value != 0;
  }
}
