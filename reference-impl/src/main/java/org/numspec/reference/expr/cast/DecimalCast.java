package org.numspec.reference.expr.cast;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** CAST to DECIMAL, which rounds and then clips. */
public final class DecimalCast extends Computed {
  private final BigDecimal largest;
  private String label;
  private boolean clipped;

  /** The label is what the warning about clipping calls the column. */
  public DecimalCast(Context context, Expr operand, int precision, int scale, String label) {
    super(context, SqlType.decimal(false, precision, scale), List.of(operand));
    this.largest = Decimals.largest(precision, scale);
    this.label = label;
  }

  public boolean hasClipped() {
    return clipped;
  }

  /** Gives the result the name that an outer query has for it. */
  public void relabel(String name) {
    label = name;
  }

  @Override
  protected @Nullable Object compute() {
    BigDecimal value = operand(0).decimal();
    if (value == null || givesUp()) {
      return null;
    }
    BigDecimal rounded = value.setScale(type().scale(), RoundingMode.HALF_UP);
    clipped = rounded.abs().compareTo(largest) > 0;
    if (!clipped) {
      return rounded;
    }
    context.warn(ExpressionCondition.OUT_OF_RANGE, label, 1);
    return rounded.signum() < 0 ? largest.negate() : largest;
  }

  @Override
  public String sql() {
    return "cast("
        + operand(0).sql()
        + " as decimal("
        + type().precision()
        + ","
        + type().scale()
        + "))";
  }
}
