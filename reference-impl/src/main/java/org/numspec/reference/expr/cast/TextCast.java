package org.numspec.reference.expr.cast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** CAST to CHAR or BINARY, with an optional limit on the characters kept, and CONVERT ... USING. */
public final class TextCast extends TextFunction {
  private static final int QUOTED_BYTES = 3;

  private final Node.Recode node;
  private final Encoding target;

  public TextCast(Context context, Expr operand, Node.Recode node) {
    super(context, "cast", resultType(context, operand.type(), node), List.of(operand));
    this.node = node;
    this.target = type().charset().encoding();
  }

  private static SqlType resultType(Context context, SqlType operand, Node.Recode node) {
    Encoding encoding = node.encoding();
    Charset charset =
        encoding == null
            ? Charset.CAST
            : Charset.column(Collation.defaultOf(encoding, context.release()));
    long length = node.limit() < 0 ? Charsets.lengthIn(context, operand, charset) : node.limit();
    return SqlType.text((int) Math.min(length, Integer.MAX_VALUE), charset);
  }

  @Override
  protected @Nullable Object compute() {
    String text = converted();
    if (text == null || node.limit() < 0) {
      return text;
    }
    boolean binary = target == Encoding.BINARY;
    int kept =
        binary
            ? Math.min(node.limit(), text.length())
            : Bytes.lengthOfCharacters(text, node.limit());
    if (kept < text.length()) {
      Conversions.warnTruncated(
          context, (binary ? "BINARY(" : "CHAR(") + node.limit() + ")", text, binary);
    }
    return text.substring(0, kept) + "\0".repeat(binary ? node.limit() - kept : 0);
  }

  private @Nullable String converted() {
    String text = operand(0).text();
    if (text == null) {
      return null;
    }
    return target == Encoding.UTF8MB4
        ? wellFormed(text)
        : Charsets.converted(operand(0), text, target);
  }

  private @Nullable String wellFormed(String bytes) {
    int valid = Bytes.validLength(bytes);
    if (valid == bytes.length()
        || !node.using() && !context.has(ConversionTrait.TEXT_MUST_BE_WELL_FORMED)) {
      return bytes;
    }
    context.warn(
        ExpressionCondition.INVALID_CHARACTERS,
        "utf8mb4",
        Bytes.hex(bytes.substring(valid, Math.min(bytes.length(), valid + QUOTED_BYTES))));
    return context.settings().isStrict() ? null : bytes.substring(0, valid);
  }

  @Override
  public String sql() {
    String charset = target.sqlName(context.release());
    if (node.using()) {
      return "convert(" + operand(0).sql() + " using " + charset + ")";
    }
    String limit = node.limit() < 0 ? "" : "(" + node.limit() + ")";
    return "cast(" + operand(0).sql() + " as char" + limit + " charset " + charset + ")";
  }
}
