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
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** Finds the one character set in which several operands are joined or compared as text. */
public final class Charsets {
  private static final int QUOTED_BYTES = 6;

  private Charsets() {}

  /** The collation that text of this character set has in this statement. */
  public static Collation collation(Context context, Charset charset) {
    return charset.collation() == Collation.CONNECTION
        ? Collation.defaultOf(Encoding.UTF8MB4, context.release())
        : charset.collation();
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
      if (operand.type().binary() && operand.isConstant() && !operand.type().isNull()) {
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
