package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** Finds the one character set in which several operands are joined or compared as text. */
public final class Charsets {
  private static final int QUOTED_BYTES = 6;

  private static final int FLOAT_TEXT_LENGTH = 12;
  private static final int DOUBLE_TEXT_LENGTH = 22;

  private Charsets() {}

  /** The collation that text of this character set has in this statement. */
  public static Collation collation(Context context, Charset charset) {
    return charset.collation() == Collation.CONNECTION
        ? Collation.defaultOf(Encoding.UTF8MB4, context.release())
        : charset.collation();
  }

  /** The operand's text as the bytes that a server has for it. */
  public static @Nullable String ownBytes(Expr operand) {
    String text = operand.text();
    return text == null ? null : operand.type().charset().encoding().toOwnBytes(text);
  }

  /** The most characters that a function of text expects a value of this type to have. */
  public static int lengthAsText(Context context, SqlType type) {
    if (type.kind() != Kind.REAL || !context.has(ConversionTrait.DOUBLE_TEXT_IS_BOUNDED)) {
      return type.length();
    }
    return type.dataType() == DataType.FLOAT ? FLOAT_TEXT_LENGTH : DOUBLE_TEXT_LENGTH;
  }

  public static Charset common(List<SqlType> types) {
    return types.stream().map(SqlType::charset).reduce(Charset::merge).orElseThrow().asString();
  }

  /** Where text outranks a binary constant, that constant has to be well-formed text too. */
  public static void checkConvertible(Context context, List<Expr> operands) {
    if (!context.has(ConversionTrait.TEXT_MUST_BE_WELL_FORMED)
        || common(Expr.types(operands)).binary()) {
      return;
    }
    for (Expr operand : operands) {
      if (operand.type().binary() && operand.isKnown() && !operand.type().isNull()) {
        checkWellFormed(operand.text());
      }
    }
  }

  /** Passes on the bytes of one of a choice's operands, which may have to be its kind of text. */
  public static String chosen(Expr choice, String bytes) {
    if (choice.type().kind() == Kind.TEXT
        && !choice.type().binary()
        && choice.context.has(FunctionTrait.CHOICES_CONVERT_CHARSETS)) {
      checkWellFormed(bytes);
    }
    return bytes;
  }

  private static void checkWellFormed(@Nullable String bytes) {
    if (bytes != null && !Bytes.isUtf8(bytes)) {
      throw ExpressionCondition.CANNOT_CONVERT.error(
          Bytes.quoted(bytes.substring(0, Math.min(bytes.length(), QUOTED_BYTES)), true)
              + (bytes.length() > QUOTED_BYTES ? "..." : ""));
    }
  }
}
