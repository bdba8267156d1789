package org.numspec.reference.expr.function.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** UNHEX: the bytes that hex digits stand for. */
public final class Unhex extends TextFunction {
  public Unhex(Context context, List<Expr> arguments) {
    super(context, "unhex", resultType(context, arguments.get(0).type()), arguments);
  }

  private static SqlType resultType(Context context, SqlType digits) {
    long bytes = Charsets.lengthIn(context, digits, Charset.BYTES);
    SqlType type =
        SqlType.text((int) Math.min((bytes + 1) / 2, Limits.STATEMENT_LENGTH), Charset.BYTES);
    return context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES) ? type : type.withScale(0);
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  protected @Nullable Object compute() {
    String digits = operand(0).text();
    if (digits == null) {
      return null;
    }
    if (NumberPrefix.skip(digits, 0, "0123456789abcdefABCDEF") < digits.length()) {
      context.warn(ExpressionCondition.BAD_FUNCTION_VALUE, "string", operand(0).sql(), "unhex");
      return null;
    }
    return Bytes.ofHex(digits);
  }
}
