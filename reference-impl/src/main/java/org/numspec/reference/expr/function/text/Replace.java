package org.numspec.reference.expr.function.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.CollationMix;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** REPLACE, which matches bytes. */
public final class Replace extends TextFunction {
  public Replace(Context context, List<Expr> arguments) {
    super(context, "replace", resultType(context, types(arguments)), arguments);

    if (!context.has(TextTrait.REPLACE_KEEPS_FIRST_COLLATION)) {
      CollationMix.checkCompared(context, "replace", arguments);
    }
    Charsets.checkConvertible(context, arguments);
  }

  private static SqlType resultType(Context context, List<SqlType> arguments) {
    Charset charset =
        Charsets.common(
            context,
            context.has(TextTrait.REPLACE_KEEPS_FIRST_COLLATION)
                ? arguments.subList(0, 1)
                : arguments);
    long length = Charsets.lengthAsText(context, arguments.get(0));
    long longer = length * Math.max(1, Charsets.lengthAsText(context, arguments.get(2)));
    return SqlType.text((int) Math.min(longer, Limits.STATEMENT_LENGTH), charset);
  }

  @Override
  protected @Nullable Object compute() {
    String text = argument(0);
    String old = text == null ? null : argument(1);
    String next = old == null ? null : argument(2);
    if (text == null || old == null || next == null) {
      return null;
    }
    if (old.isEmpty()) {
      return text;
    }
    checkLength((long) (text.length() / old.length()) * next.length());
    return text.replace(old, next);
  }
}
