package org.numspec.reference.expr.function;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.SqlText;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** BIN. It reads the leading digits of its operand's text, so it cuts a fraction off. */
public final class Bin extends TextFunction {
  public Bin(Context context, Expr operand) {
    super(
        context,
        // An older server takes its 64 for bytes, of which a character may need four.
        SqlType.text(
            context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES) ? Long.SIZE + 1 : Long.SIZE / 4,
            Charset.TEXT),
        List.of(operand));
  }

  @Override
  protected @Nullable Object compute() {
    Expr operand = operand(0);
    String text = operand.text();
    if (text == null || text.isEmpty()) {
      return null;
    }
    if (operand.type().dataType() == DataType.BIT
        || operand instanceof BinaryLiteral
            && context.has(FunctionTrait.RADIX_FUNCTIONS_READ_INTEGERS)) {
      return Long.toBinaryString(Objects.requireNonNullElse(operand.integer(), 0L));
    }
    String trimmed = text.substring(NumberPrefix.skip(text, 0, NumberReader.WHITE_SPACE));
    boolean negative = trimmed.startsWith("-");
    Reading<BigInteger> reading =
        NumberReader.integer(negative ? "+" + trimmed.substring(1) : trimmed);
    if (reading.flaw() != Reading.Flaw.NONE
        && context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN)) {
      Conversions.warnTruncated(context, "DECIMAL", text, operand.type().binary());
    }
    long bits = reading.value().longValue();
    if (negative && reading.flaw() == Reading.Flaw.OVERFLOW) {
      return Long.toBinaryString(context.has(FunctionTrait.BIN_UNDERFLOWS_TO_ZERO) ? 0 : bits);
    }
    return Long.toBinaryString(negative ? -bits : bits);
  }

  @Override
  public String sql() {
    return SqlText.of(context, Operator.BIN, operands);
  }
}
