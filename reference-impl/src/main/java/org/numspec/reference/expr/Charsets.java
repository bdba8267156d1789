package org.numspec.reference.expr;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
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

  private static final int DOUBLE_TEXT_LENGTH = 22;

  private Charsets() {}

  /** The collation that text of this character set has in this statement. */
  public static Collation collation(Context context, Charset charset) {
    return charset.collation() == Collation.CONNECTION ? context.collation() : charset.collation();
  }

  /** The same, but that a number's digits, which fit any character set, are latin1. */
  public static Collation ownCollation(Context context, Charset charset) {
    return charset.origin() == Charset.Origin.NUMBER
        ? Collation.defaultOf(Encoding.LATIN1, context.release())
        : collation(context, charset);
  }

  /** The operand's text as the bytes that a server has for it. */
  public static @Nullable String ownBytes(Expr operand) {
    String text = operand.text();
    return text == null ? null : operand.type().charset().encoding().toOwnBytes(text);
  }

  /** The most characters that a function of text expects a value of this type to have. */
  public static int lengthAsText(Context context, SqlType type) {
    boolean bounded =
        type.dataType() == DataType.DOUBLE && context.has(ConversionTrait.DOUBLE_TEXT_IS_BOUNDED);
    return bounded ? DOUBLE_TEXT_LENGTH : type.length();
  }

  /** The same, in a character set; for a binary string, it is counted in bytes. */
  public static long lengthIn(Context context, SqlType type, Charset charset) {
    boolean bytes = charset.binary() && type.kind() == Kind.TEXT;
    return (long) lengthAsText(context, type) * (bytes ? type.charset().encoding().maxBytes() : 1);
  }

  /** Where none prevails it is the first, and {@link CollationMix} fails the statement. */
  public static Charset common(Context context, List<SqlType> types) {
    Charset common = CollationMix.prevailing(context, types, false);
    return (common == null ? types.get(0).charset() : common).asString();
  }

  /** Where one character set outranks a constant's, the constant has to be text of that set too. */
  public static void checkConvertible(Context context, List<Expr> operands) {
    Charset common = common(context, Expr.types(operands));
    Encoding target = collation(context, common).encoding();
    boolean checksBytes =
        target.isUnicode() && context.has(ConversionTrait.TEXT_MUST_BE_WELL_FORMED);
    for (Expr operand : operands) {
      SqlType type = operand.type();

      if (!operand.isKnown()
          || type.isNull()
          || type.kind() != Kind.TEXT && !type.binary()
          || common.binary()) {
        continue;
      }
      if (type.binary() && checksBytes) {
        checkWellFormed(context, operand.text(), target);
      } else if (!type.binary() && operand instanceof Literal && target != Encoding.UTF8MB4) {
        converted(operand, Objects.requireNonNull(operand.text()), target);
      }
    }
  }

  /** An operand's text, as it is once it has been converted to a character set. */
  public static String converted(Expr operand, String text, Encoding target) {
    if (Bytes.isAscii(text)) {
      return text;
    }
    if (operand.type().charset().origin() == Charset.Origin.NUMBER
        && operand.type().dataType().kind() != Kind.TEXT) {
      // IF or CASE has passed on the bytes of a BIT.
      return target == Encoding.BINARY ? text : Bytes.latin1ToUtf8(text);
    }
    Encoding own = collation(operand.context, operand.type().charset()).encoding();
    if (own == target || target == Encoding.BINARY) {
      return own == target ? text : own.toOwnBytes(text);
    }
    if (own == Encoding.BINARY && target != Encoding.ASCII) {
      return target.fromOwnBytes(text);
    }
    if (!target.holdsAll(text)) {
      throw new UnsupportedSql("converting text to a character set that cannot hold it");
    }
    return text;
  }

  /** Passes on the text of one of a choice's operands, which may have to be its kind of text. */
  public static String chosen(Expr choice, Expr operand, String text) {
    if (choice.type().kind() != Kind.TEXT) {
      return text;
    }
    Encoding target = choice.type().charset().encoding();
    if (target.isUnicode()
        && operand.type().charset().origin() != Charset.Origin.NUMBER
        && choice.context.has(FunctionTrait.CHOICES_CONVERT_CHARSETS)) {
      checkWellFormed(choice.context, text, target);
    }
    return converted(operand, text, target);
  }

  private static void checkWellFormed(Context context, @Nullable String bytes, Encoding target) {
    if (bytes != null && !Bytes.isUtf8(bytes)) {
      throw ExpressionCondition.CANNOT_CONVERT.error(
          Bytes.quoted(bytes.substring(0, Math.min(bytes.length(), QUOTED_BYTES)), true)
              + (bytes.length() > QUOTED_BYTES ? "..." : ""),
          target.sqlName(context.release()));
    }
  }
}
