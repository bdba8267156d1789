package org.numspec.reference.expr.function.choice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.SqlText;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** IF(condition, then, else). */
public final class If extends Choice {
  public If(Context context, List<Expr> operands) {
    super(context, resultType(context, results(operands)), operands);
    checkJoined("if", results(operands));
  }

  private static List<Expr> results(List<Expr> operands) {
    return List.of(operands.get(1), operands.get(2));
  }

  private static SqlType resultType(Context context, List<Expr> results) {
    SqlType common = CommonType.ofPair(context, results);
    if (context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)
        || !Lists.any(results, Literal::isNullLiteral)) {
      return common;
    }
    SqlType other = results.get(Literal.isNullLiteral(results.get(0)) ? 1 : 0).type();
    return other.isNull()
        ? other.withDataType(DataType.CHAR)
        : other.withPrecision(common.precision());
  }

  @Override
  @Nullable Expr choose() {
    boolean holds = operand(0).holds();
    return isAbandoned() ? null : operand(holds ? 1 : 2);
  }

  @Override
  public boolean isNullable() {
    return operand(1).isNullable() || operand(2).isNullable();
  }

  @Override
  public String sql() {
    return SqlText.call("if", operands);
  }
}
