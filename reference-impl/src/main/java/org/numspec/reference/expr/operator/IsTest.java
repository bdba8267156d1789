package org.numspec.reference.expr.operator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.SqlType;

/** IS [NOT] NULL, TRUE and FALSE, which are never NULL themselves. */
public final class IsTest extends Operation {
  /** The answer of IS NULL, where it is known before the statement runs. */
  private final @Nullable Boolean known;

  public IsTest(Context context, Operator operator, Expr operand) {
    super(context, operator, SqlType.BOOLEAN, List.of(operand));
    boolean settled = operator == Operator.IS_NULL && (operand.isKnown() || !operand.isNullable());
    this.known = settled ? operand.turnsOutNull() : null;
  }

  @Override
  public boolean isConstant() {
    return known != null || super.isConstant();
  }

  @Override
  public boolean isNullable() {
    return false;
  }

  @Override
  protected @Nullable Object compute() {
    Expr operand = operand(0);
    return flag(
        switch (operator) {
          case IS_NULL -> known == null ? operand.isNull() : known;
          case IS_NOT_NULL -> !operand.isNull();
          case IS_TRUE -> Boolean.TRUE.equals(operand.truth());
          case IS_NOT_TRUE -> !Boolean.TRUE.equals(operand.truth());
          case IS_FALSE -> Boolean.FALSE.equals(operand.truth());
          default -> !Boolean.FALSE.equals(operand.truth());
        });
  }
}
