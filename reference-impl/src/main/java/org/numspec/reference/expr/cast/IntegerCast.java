package org.numspec.reference.expr.cast;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** CAST to SIGNED or UNSIGNED. */
public final class IntegerCast extends Computed {
  public IntegerCast(Context context, Expr operand, boolean unsigned) {
    super(context, resultType(context, operand.type(), unsigned), List.of(operand));
  }

  private static SqlType resultType(Context context, SqlType operand, boolean unsigned) {
    if (context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)) {
      return SqlType.integer(unsigned, SqlType.BIGINT_LENGTH);
    }
    return SqlType.integer(unsigned, Math.min(operand.length(), SqlType.BIGINT_LENGTH))
        .withPrecision(operand.precision());
  }

  @Override
  protected @Nullable Object compute() {
    Expr operand = operand(0);
    if (operand.type().kind() == Kind.TEXT && !(operand instanceof BinaryLiteral)) {
      String text = operand.text();
      return text == null ? null : fromText(context, text, operand.type().binary(), isUnsigned());
    }
    if (operand.type().kind() == Kind.DECIMAL && isUnsigned()) {
      BigDecimal value = operand.decimal();
      return value == null
          ? null
          : Conversions.decimalToInteger(
              context,
              value,
              value.signum() >= 0 || context.has(ConversionTrait.NEGATIVE_DECIMAL_CASTS_TO_ZERO));
    }
    return operand.integer();
  }

  public static long fromText(Context context, String text, boolean binary, boolean unsigned) {
    Reading<BigInteger> reading = NumberReader.integer(text);
    boolean trailing =
        context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN)
            ? reading.hasTrailingText()
            : !reading.rest().isEmpty();
    if (reading.flaw() != Reading.Flaw.NONE || trailing) {
      Conversions.warnTruncated(context, "INTEGER", text, binary);
    }
    long bits = reading.value().longValue();
    boolean minus = text.stripLeading().startsWith("-");
    if (reading.flaw() == Reading.Flaw.NONE && (unsigned ? minus : !minus && bits < 0)) {
      context.warn(
          unsigned
              ? ExpressionCondition.CAST_TO_UNSIGNED_WRAPPED
              : ExpressionCondition.CAST_TO_SIGNED_WRAPPED,
          context.has(ConversionTrait.COMPLEMENT_WARNING_MISSPELT) ? "it's" : "its");
    }
    return bits;
  }

  @Override
  public String sql() {
    return "cast(" + operand(0).sql() + (isUnsigned() ? " as unsigned)" : " as signed)");
  }
}
