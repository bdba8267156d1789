package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** CONCAT, which is binary if any operand is. */
final class Concat extends Operation {
  Concat(Context context, List<Expr> operands) {
    super(
        context, Operator.CONCAT, resultType(operands.stream().map(Expr::type).toList()), operands);
  }

  private static SqlType resultType(List<SqlType> types) {
    boolean binary =
        types.stream().allMatch(SqlType::isNull)
            || types.stream()
                .anyMatch(
                    type -> type.binary() && !type.isNull() || type.dataType() == DataType.BIT);
    return SqlType.text(types.stream().mapToInt(SqlType::length).sum(), binary);
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  @Nullable Object compute() {
    StringBuilder joined = new StringBuilder();
    for (Expr operand : operands) {
      String text = operand.text();
      if (text == null) {
        return null;
      }
      joined.append(text);
    }
    return joined.toString();
  }
}
