package org.numspec.reference.expr.function.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.type.SqlType;

/** CONCAT. */
public final class Concat extends TextFunction {
  public Concat(Context context, List<Expr> operands) {
    super(
        context,
        "concat",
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
  protected @Nullable Object compute() {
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
