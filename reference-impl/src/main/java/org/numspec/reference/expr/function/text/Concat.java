package org.numspec.reference.expr.function.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** CONCAT. */
public final class Concat extends TextFunction {
  public Concat(Context context, List<Expr> operands) {
    super(context, "concat", resultType(context, operands), operands);
    checkJoined("concat", operands);
    Charsets.checkConvertible(context, operands);
  }

  private static SqlType resultType(Context context, List<Expr> operands) {
    Charset charset = Charsets.common(context, types(operands));
    long length = 0;
    for (Expr operand : operands) {
      length +=
          context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)
              ? Charsets.lengthIn(context, operand.type(), charset)
              : operand.type().length();
    }
    return SqlType.text((int) Math.min(length, Limits.STATEMENT_LENGTH), charset);
  }

  @Override
  protected @Nullable Object compute() {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < operands.size(); i++) {
      String text = argument(i);
      if (text == null) {
        return null;
      }
      joined.append(text);
    }
    return joined.toString();
  }
}
