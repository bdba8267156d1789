package org.numspec.reference.expr.cast;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** CAST to FLOAT or DOUBLE. */
public final class RealCast extends Computed {
  public RealCast(Context context, Expr operand, DataType target) {
    super(context, SqlType.DOUBLE.withDataType(target), List.of(operand));
  }

  @Override
  protected @Nullable Object compute() {
    Double value = operand(0).real();
    if (value == null || type().dataType() == DataType.DOUBLE) {
      return value;
    }
    if (Math.abs(value) > Float.MAX_VALUE) {
      overflow("DOUBLE");
      return 0.0;
    }
    return context.has(ConversionTrait.CAST_TO_FLOAT_ROUNDS) ? (double) value.floatValue() : value;
  }

  @Override
  protected long realToInteger(double value) {
    if (Math.abs(value) >= Conversions.TWO_TO_63) {
      return integerOverflow();
    }
    return (long) (context.has(ConversionTrait.REAL_CAST_TRUNCATES) ? value : Math.rint(value));
  }

  @Override
  protected String realToText(double value) {
    boolean single =
        type().dataType() == DataType.FLOAT && context.has(ConversionTrait.CAST_TO_FLOAT_ROUNDS);
    return single ? DoubleText.ofFloat(value, StoredValue.FLOAT_WIDTH) : super.realToText(value);
  }

  @Override
  public String sql() {
    return "cast("
        + operand(0).sql()
        + " as "
        + type().dataType().name().toLowerCase(Locale.ROOT)
        + ")";
  }
}
