package org.numspec.reference.expr.function.text;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/**
 * CONV, BIN and OCT. They read the leading digits of their operand's text, so a fraction is cut.
 */
public final class Radix extends TextFunction {
  private static final int DECIMAL = 10;

  public Radix(Context context, List<Expr> arguments) {
    super(
        context,
        "conv",
        // An older server takes its 64 for bytes, of which a character may need four.
        SqlType.text(
            context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES) ? Long.SIZE + 1 : Long.SIZE / 4,
            Charset.TEXT),
        arguments);
  }

  public static Expr bin(Context context, List<Expr> arguments) {
    return fromDecimal(context, arguments.get(0), 2);
  }

  public static Expr oct(Context context, List<Expr> arguments) {
    return fromDecimal(context, arguments.get(0), 8);
  }

  private static Expr fromDecimal(Context context, Expr operand, int base) {
    return new Radix(
        context,
        List.of(
            operand,
            Literal.ofInteger(context, DECIMAL, false),
            Literal.ofInteger(context, base, false)));
  }

  @Override
  public boolean readsUnsigned() {
    return true;
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  /** A negative base stands for signed numbers. */
  @Override
  protected @Nullable Object compute() {
    Expr operand = operand(0);
    String text = operand.text();
    boolean stops = context.has(FunctionTrait.NULL_OPERAND_ENDS_TEXT_FUNCTION);
    Long fromBits = text == null && stops ? null : operand(1).integer();
    int from = base(fromBits);
    int to = base(fromBits == null && stops ? null : operand(2).integer());
    if (text == null || text.isEmpty() || !isBase(from) || !isBase(to)) {
      return null;
    }
    boolean asInteger =
        operand.type().dataType() == DataType.BIT
            || operand instanceof BinaryLiteral
                && context.has(FunctionTrait.RADIX_FUNCTIONS_READ_INTEGERS);
    long bits =
        asInteger
            ? Objects.requireNonNullElse(operand.integer(), 0L)
            : read(text, Math.abs(from), from < 0);
    return (to < 0 ? Long.toString(bits, -to) : Long.toUnsignedString(bits, to))
        .toUpperCase(Locale.ROOT);
  }

  /** Only the low 32 bits count, and NULL is no base. */
  private static int base(@Nullable Long bits) {
    return bits == null ? 0 : bits.intValue();
  }

  private static boolean isBase(int base) {
    return Math.abs(base) >= Character.MIN_RADIX && Math.abs(base) <= Character.MAX_RADIX;
  }

  private long read(String text, int base, boolean signed) {
    int start = NumberPrefix.skip(text, 0, NumberReader.WHITE_SPACE);
    boolean negative = text.startsWith("-", start);
    int first = negative || text.startsWith("+", start) ? start + 1 : start;
    int end = first;
    long magnitude = 0;
    boolean overflows = false;
    for (; end < text.length() && Character.digit(text.charAt(end), base) >= 0; end++) {
      int digit = Character.digit(text.charAt(end), base);
      overflows |= Long.compareUnsigned(magnitude, Long.divideUnsigned(-1L - digit, base)) > 0;
      magnitude = magnitude * base + digit;
    }
    overflows |= signed && magnitude < 0 && !(negative && magnitude == Long.MIN_VALUE);
    if ((overflows || end == first) && context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN)) {
      Conversions.warnTruncated(context, "DECIMAL", text, operand(0).type().binary());
    }
    if (!overflows) {
      return negative ? -magnitude : magnitude;
    }
    if (signed) {
      return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    // A later release asks whether the text is negative as a decimal number.
    boolean below = NumberReader.integer(text.substring(start)).value().signum() < 0;
    return below && context.has(FunctionTrait.BIN_UNDERFLOWS_TO_ZERO) ? 0 : -1;
  }

  @Override
  protected boolean staysUnicode() {
    return context.has(TextTrait.RADIX_DIGITS_STAY_UNICODE);
  }
}
