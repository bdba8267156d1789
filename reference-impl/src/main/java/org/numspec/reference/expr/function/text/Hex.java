package org.numspec.reference.expr.function.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** HEX: of a string's bytes, or of a number's 64 bits. */
public final class Hex extends TextFunction {
  private static final int INTEGER_DIGITS = 16;

  public Hex(Context context, List<Expr> arguments) {
    super(context, "hex", resultType(context, arguments.get(0).type()), arguments);
  }

  private static SqlType resultType(Context context, SqlType operand) {
    boolean text = operand.kind() == Kind.TEXT;
    SqlType doubled =
        SqlType.text(
            2
                * Math.min(operand.length(), Limits.STRING_LENGTH)
                * (text ? operand.charset().encoding().maxBytes() : 1),
            Charset.TEXT);
    if (!context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)) {
      return doubled.withScale(0);
    }
    return text ? doubled : doubled.withLength(INTEGER_DIGITS);
  }

  @Override
  protected @Nullable Object compute() {
    Expr operand = operand(0);
    if (operand.type().kind() == Kind.TEXT) {
      String text = Charsets.ownBytes(operand);
      checkLength(text == null ? 0 : 2L * text.length());
      return text == null ? null : Bytes.hex(text);
    }
    boolean asInteger =
        operand.type().kind() == Kind.INTEGER
            || context.has(FunctionTrait.RADIX_FUNCTIONS_READ_INTEGERS);
    Long bits = asInteger ? operand.integer() : rounded(operand.real());
    return bits == null ? null : Long.toHexString(bits).toUpperCase(Locale.ROOT);
  }

  private static @Nullable Long rounded(@Nullable Double value) {
    if (value == null) {
      return null;
    }
    if (value <= -Conversions.TWO_TO_63 || value >= 2 * Conversions.TWO_TO_63) {
      return -1L;
    }
    return new BigDecimal(value + (value > 0 ? 0.5 : -0.5)).longValue();
  }

  @Override
  protected boolean staysUnicode() {
    return context.has(TextTrait.DIGITS_STAY_UNICODE);
  }
}
