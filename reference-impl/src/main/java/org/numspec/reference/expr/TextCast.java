package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.SqlType;

/** CAST to CHAR, with an optional limit on the characters kept. */
final class TextCast extends Computed {
  private final int limit;

  TextCast(Context context, Expr operand, int limit) {
    super(
        context,
        SqlType.text(limit < 0 ? operand.type().length() : limit, false),
        List.of(operand));
    this.limit = limit;
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  @Nullable Object compute() {
    String bytes = operand(0).text();
    if (bytes == null) {
      return null;
    }
    int valid = Bytes.validLength(bytes);
    if (valid < bytes.length()) {
      context.warn(
          ExpressionCondition.INVALID_CHARACTERS,
          "utf8mb4",
          Bytes.hex(bytes.substring(valid, Math.min(bytes.length(), valid + 3))));
      return null;
    }
    String text = Bytes.decode(bytes);
    if (limit < 0 || text.codePointCount(0, text.length()) <= limit) {
      return bytes;
    }
    Conversions.warnTruncated(context, "CHAR(" + limit + ")", bytes, false);
    return Bytes.encode(text.substring(0, text.offsetByCodePoints(0, limit)));
  }

  @Override
  public String sql() {
    return "cast("
        + operand(0).sql()
        + " as char"
        + (limit < 0 ? "" : "(" + limit + ")")
        + " charset utf8mb4)";
  }
}
