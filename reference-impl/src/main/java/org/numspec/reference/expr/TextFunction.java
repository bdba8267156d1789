package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.type.SqlType;

/** A function that builds a string. In strict mode a server declares all of these nullable. */
public abstract class TextFunction extends ScalarFunction {
  protected TextFunction(Context context, String name, SqlType type, List<Expr> arguments) {
    super(context, name, type, arguments);
  }

  /** Whether the text, read as an integer, is taken for an unsigned one. */
  public boolean readsUnsigned() {
    return false;
  }

  /** Whether the digits that it writes cannot be converted to latin1 or ascii. */
  protected boolean staysUnicode() {
    return false;
  }

  @Override
  public boolean isNullable() {
    return context.settings().isStrict() || super.isNullable();
  }

  /** The text is read by the rules of CAST, where those apply. */
  @Override
  public final @Nullable Long integer() {
    String text = text();
    if (text == null) {
      return null;
    }
    return textWarns()
        ? Conversions.castToInteger(context, text, type().binary(), readsUnsigned())
        : Integers.clamp(NumberReader.integer(text).value(), false);
  }

  @Override
  protected final boolean textWarns() {
    return context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN);
  }

  /** An argument's text in the result's character set. */
  protected final @Nullable String argument(int position) {
    String text = operand(position).text();
    return text == null
        ? null
        : Charsets.converted(operand(position), text, type().charset().encoding());
  }

  /** Refuses a result that would be longer than the model builds. */
  protected static void checkLength(long bytes) {
    if (bytes > Limits.STRING_LENGTH) {
      throw new UnsupportedSql("a string longer than " + Limits.STRING_LENGTH + " bytes");
    }
  }
}
