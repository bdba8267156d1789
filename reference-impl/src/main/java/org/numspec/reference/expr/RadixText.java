package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ExpressionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** BIN and HEX. */
final class RadixText extends Operation {
  private static final int HEX_DIGITS = 16;

  RadixText(Context context, Operator operator, Expr operand) {
    super(
        context,
        operator,
        SqlType.text(
            operator == Operator.BIN
                ? Long.SIZE
                : operand.type().kind() == Kind.TEXT ? 2 * operand.type().length() : HEX_DIGITS,
            false),
        List.of(operand));
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  @Nullable Object compute() {
    return operator == Operator.BIN ? binaryDigits() : hexDigits();
  }

  /** BIN reads the leading digits of its operand's text, so it cuts a fraction off. */
  private @Nullable String binaryDigits() {
    Expr operand = operand(0);
    String text = operand.text();
    if (text == null || text.isEmpty()) {
      return null;
    }
    if (operand.type().dataType() == DataType.BIT || operand instanceof BinaryLiteral) {
      return Long.toBinaryString(Objects.requireNonNullElse(operand.integer(), 0L));
    }
    String trimmed = text.substring(NumberPrefix.skip(text, 0, NumberReader.WHITE_SPACE));
    boolean negative = trimmed.startsWith("-");
    Reading<BigInteger> reading =
        NumberReader.integer(negative ? "+" + trimmed.substring(1) : trimmed);
    if (reading.flaw() != Reading.Flaw.NONE
        && context.has(ExpressionTrait.ALL_TEXT_CONVERSIONS_WARN)) {
      Conversions.warnTruncated(context, "DECIMAL", text, operand.type().binary());
    }
    long bits = reading.value().longValue();
    return Long.toBinaryString(negative && reading.flaw() != Reading.Flaw.OVERFLOW ? -bits : bits);
  }

  private @Nullable String hexDigits() {
    Expr operand = operand(0);
    if (operand.type().kind() == Kind.TEXT) {
      String text = operand.text();
      return text == null ? null : Bytes.hex(text);
    }
    Long bits = operand.type().kind() == Kind.INTEGER ? operand.integer() : rounded(operand.real());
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
}
