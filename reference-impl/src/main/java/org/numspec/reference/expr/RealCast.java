package org.numspec.reference.expr;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** CAST to FLOAT or DOUBLE. */
final class RealCast extends Computed {
  RealCast(Context context, Expr operand, DataType target) {
    super(context, SqlType.DOUBLE.withDataType(target), List.of(operand));
  }

  @Override
  @Nullable Object compute() {
    Double value = operand(0).real();
    if (value == null || type().dataType() == DataType.DOUBLE) {
      return value;
    }
    if (Math.abs(value) > Float.MAX_VALUE) {
      throw overflow("DOUBLE");
    }
    return (double) value.floatValue();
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
