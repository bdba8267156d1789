package org.numspec.reference.expr.cast;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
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
      return text == null
          ? null
          : Conversions.castToInteger(context, text, operand.type().binary(), isUnsigned());
    }
    if (operand.type().kind() == Kind.DECIMAL && isUnsigned()) {
      BigDecimal value = operand.decimal();
      return value == null
          ? null
          : Conversions.decimalToInteger(
              context,
              Conversions.counted(operand, value),
              value.signum() >= 0 || context.has(ConversionTrait.NEGATIVE_DECIMAL_CASTS_TO_ZERO));
    }
    return operand.integer();
  }

  @Override
  public String sql() {
    return "cast(" + operand(0).sql() + (isUnsigned() ? " as unsigned)" : " as signed)");
  }

  @Override
  public double behindNull() {
    return operand(0).behindNull();
  }
}
