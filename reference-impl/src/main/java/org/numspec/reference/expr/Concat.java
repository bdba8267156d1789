package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.SqlType;

/** CONCAT. */
final class Concat extends TextFunction {
  Concat(Context context, List<Expr> operands) {
    super(
        context,
        SqlType.text(
            (int)
                Math.min(
                    types(operands).stream().mapToLong(SqlType::length).sum(),
                    Limits.STATEMENT_LENGTH),
            Charsets.common(types(operands))),
        operands);
    Charsets.checkConvertible(context, operands);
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

  @Override
  public String sql() {
    return SqlText.of(context, Operator.CONCAT, operands);
  }
}
