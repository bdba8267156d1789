package org.numspec.reference.expr.cast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** CAST to CHAR, with an optional limit on the characters kept. */
public final class TextCast extends TextFunction {
  private final int limit;

  public TextCast(Context context, Expr operand, int limit) {
    super(
        context,
        SqlType.text(limit < 0 ? operand.type().length() : limit, Charset.CAST),
        List.of(operand));
    this.limit = limit;
  }

  @Override
  protected @Nullable Object compute() {
    String bytes = operand(0).text();
    if (bytes == null) {
      return null;
    }
    int valid = Bytes.validLength(bytes);
    if (valid < bytes.length() && context.has(ConversionTrait.TEXT_MUST_BE_WELL_FORMED)) {
      context.warn(
          ExpressionCondition.INVALID_CHARACTERS,
          "utf8mb4",
          Bytes.hex(bytes.substring(valid, Math.min(bytes.length(), valid + 3))));
      if (context.settings().isStrict()) {
        return null;
      }
      bytes = bytes.substring(0, valid);
    }
    int kept = limit < 0 ? bytes.length() : Bytes.lengthOfCharacters(bytes, limit);
    if (kept < bytes.length()) {
      Conversions.warnTruncated(context, "CHAR(" + limit + ")", bytes, false);
    }
    return bytes.substring(0, kept);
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
