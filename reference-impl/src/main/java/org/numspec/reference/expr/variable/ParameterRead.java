package org.numspec.reference.expr.variable;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Value;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** A {@code ?}. On 5.7 it has its value's type; later, the one that it was prepared with. */
final class ParameterRead extends Untyped {
  private final int index;

  ParameterRead(Context context, int index) {
    this(context, index, typeOf(context, index));
  }

  private ParameterRead(Context context, int index, SqlType type) {
    super(context, type);
    this.index = index;
  }

  Expr asText() {
    return type().kind() == Kind.TEXT
        ? this
        : new ParameterRead(context, index, Untyped.widened(SqlType.text(0, held().charset())));
  }

  private static SqlType typeOf(Context context, int index) {
    if (context.has(SessionTrait.PLACE_GIVES_TYPE)) {
      SqlType type = context.markers().type(index);
      return type == null ? Untyped.widened(SqlType.NULL) : type;
    }
    Value value = context.markers().value(index);
    Object content = value.content();
    if (content == null) {
      return SqlType.text(0, Charset.NULL);
    }
    if (content instanceof String text) {
      return SqlType.text(text.length(), value.charset().binary() ? Charset.BYTES : Charset.TEXT);
    }
    SqlType type = SqlType.DOUBLE;
    if (content instanceof BigDecimal decimal) {
      int digits = Decimals.integerDigits(decimal) + decimal.scale();
      type = SqlType.decimal(false, digits, decimal.scale());
    } else if (content instanceof Long) {
      type = SqlType.integer(value.unsigned(), SqlType.BIGINT_LENGTH);
    }
    type = type.withCharset(Charset.BYTES);
    return context.markers().areFromVariables() ? type.withDataType(DataType.VARCHAR) : type;
  }

  @Override
  Value held() {
    return context.markers().value(index);
  }

  @Override
  public @Nullable Long integer() {
    // With its value's own type, text is read as a signed number.
    if (compute() instanceof String text && !context.has(SessionTrait.PLACE_GIVES_TYPE)) {
      return Integers.clamp(NumberReader.integer(text).value(), false);
    }
    return super.integer();
  }

  @Override
  protected long realToInteger(double value) {
    return Conversions.uncheckedInteger(value);
  }

  @Override
  protected BigDecimal textToDecimal(String text) {
    return textWarns()
        ? Conversions.textToDecimal(context, text, held().charset().binary())
        : super.textToDecimal(text);
  }

  @Override
  boolean integerWarns() {
    return textWarns();
  }

  @Override
  Kind keepsSignAs() {
    return Kind.DECIMAL;
  }

  @Override
  public boolean isConstant() {
    return !context.markers().areUnbound();
  }

  @Override
  public boolean isWorthCaching() {
    return false;
  }

  @Override
  public boolean isNull() {
    return compute() == null;
  }

  @Override
  public boolean isLate() {
    return context.has(SessionTrait.PLACE_GIVES_TYPE);
  }

  @Override
  boolean isOpen() {
    return context.has(SessionTrait.PLACE_GIVES_TYPE)
        && context.markers().areUnbound()
        && context.markers().type(index) == null;
  }

  @Override
  Expr as(SqlType type) {
    context.markers().setType(index, Untyped.widened(type));
    return new ParameterRead(context, index);
  }

  @Override
  public String sql() {
    return "?";
  }
}
