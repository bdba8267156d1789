package org.numspec.reference.expr.variable;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Value;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** Reads a value that need not be of the expression's own type, converting it as it is read. */
abstract class HeldValue extends Computed {
  HeldValue(Context context, SqlType type) {
    super(context, type);
  }

  abstract Value held();

  @Override
  protected final @Nullable Object compute() {
    return held().content();
  }

  @Override
  public @Nullable Long integer() {
    if (compute() instanceof String text) {
      return Conversions.textToInteger(context, text, held().charset().binary(), integerWarns());
    }
    return super.integer();
  }

  @Override
  public @Nullable Double real() {
    if (compute() instanceof String text) {
      return Conversions.textToReal(context, text, held().charset().binary(), textWarns());
    } else if (compute() instanceof Long bits) {
      return Integers.toDouble(bits, isUnsignedAs(Kind.REAL));
    }
    return super.real();
  }

  @Override
  public @Nullable BigDecimal decimal() {
    return compute() instanceof Long bits
        ? Integers.toDecimal(bits, isUnsignedAs(Kind.DECIMAL))
        : super.decimal();
  }

  @Override
  public @Nullable String text() {
    return compute() instanceof Long bits
        ? Integers.toText(bits, isUnsignedAs(Kind.TEXT))
        : super.text();
  }

  private boolean isUnsignedAs(Kind kind) {
    return held().unsigned()
        && (kind == keepsSignAs() || !context.has(SessionTrait.HELD_VALUE_LOSES_SIGN));
  }

  /** The one other kind in which an unsigned integer keeps its sign on every release. */
  abstract Kind keepsSignAs();

  /** Whether text that is not wholly a number warns when read as an integer. */
  boolean integerWarns() {
    return false;
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  protected long realToInteger(double value) {
    return cut(context, value);
  }

  /** A variable's double is cut, not rounded. */
  static long cut(Context context, double value) {
    return Math.abs(value) < Conversions.TWO_TO_63
            || context.has(SessionTrait.HELD_DOUBLE_SATURATES)
        ? (long) value
        : Long.MIN_VALUE;
  }

  @Override
  protected String realToText(double value) {
    return Conversions.realToText(context, value, SqlType.FLOATING);
  }

  /** The value keeps its own places, though its type declares 30. */
  @Override
  protected String decimalToText(BigDecimal value) {
    return value.toPlainString();
  }

  @Override
  protected boolean textWarns() {
    return context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN);
  }

  @Override
  public boolean isWorthCaching() {
    return isLate();
  }
}
