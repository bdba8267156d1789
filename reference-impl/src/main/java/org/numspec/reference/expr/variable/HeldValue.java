package org.numspec.reference.expr.variable;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Value;
import org.numspec.reference.type.SqlType;

/** Reads a value that need not be of the expression's own type, converting it as it is read. */
abstract class HeldValue extends Computed {
  HeldValue(Context context, SqlType type, List<Expr> operands) {
    super(context, type, operands);
  }

  abstract Value held();

  @Override
  protected final @Nullable Object compute() {
    return held().content();
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  protected long realToInteger(double value) {
    return (long) value;
  }

  @Override
  protected String realToText(double value) {
    return Conversions.realToText(context, value, SqlType.FLOATING);
  }

  /** The value keeps its own places, whatever its type declares. */
  @Override
  protected String decimalToText(BigDecimal value) {
    return value.toPlainString();
  }

  @Override
  protected boolean textWarns() {
    return context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN);
  }

  @Override
  protected BigDecimal textToDecimal(String text) {
    return Conversions.bounded(context, Conversions.readDecimal(context, text));
  }
}
