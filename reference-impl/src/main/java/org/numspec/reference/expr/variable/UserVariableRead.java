package org.numspec.reference.expr.variable;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.settings.Value;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** {@code @name}. Its type is that of the value it has when the statement begins. */
final class UserVariableRead extends Untyped {
  private static final int MEDIUM_TEXT = 0xFF_FFFF;

  /** As text, a variable's number outranks a literal. */
  private static final Charset FIRM_DIGITS =
      new Charset(Collation.CONNECTION, Charset.Origin.SYSTEM);

  private final String name;
  private final boolean open;

  private UserVariableRead(Context context, String name, SqlType type, boolean open) {
    super(context, type);
    this.name = name;
    this.open = open;
  }

  static UserVariableRead of(Context context, String name) {
    Value value = context.variables().get(name);
    if (value != null) {
      SqlType type = typeOf(context, value);
      return new UserVariableRead(
          context, name, type.kind() == Kind.TEXT ? type : type.withCharset(FIRM_DIGITS), false);
    }
    return context.has(SessionTrait.PLACE_GIVES_TYPE)
        ? new UserVariableRead(context, name, SqlType.text(65_532, Charset.BYTES), true)
        : new UserVariableRead(context, name, text(MEDIUM_TEXT + 1, Charset.BYTES), false);
  }

  private static SqlType typeOf(Context context, Value value) {
    return switch (value.kind()) {
      case INTEGER ->
          SqlType.integer(
              value.unsigned(),
              SqlType.BIGINT_LENGTH - (context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES) ? 0 : 1));
      case DECIMAL -> SqlType.decimal(false, Decimals.MAX_PRECISION, Decimals.MAX_SCALE);
      case REAL -> SqlType.DOUBLE;
      case TEXT ->
          text(
              context.has(SessionTrait.VARIABLE_SIZED_IN_BYTES) && !value.charset().binary()
                  ? MEDIUM_TEXT / Encoding.UTF8MB4.maxBytes()
                  : MEDIUM_TEXT,
              value.charset());
    };
  }

  private static SqlType text(int length, Charset charset) {
    return SqlType.text(length, Charset.column(charset.collation())).withDataType(DataType.TEXT);
  }

  @Override
  public SqlType typeInChoice() {
    return type().dataType() == DataType.TEXT
            && context.has(SessionTrait.VARIABLE_CHOSEN_AS_VARCHAR)
        ? Untyped.widened(type()).withCharset(type().charset())
        : type();
  }

  @Override
  Value held() {
    return Objects.requireNonNullElse(context.variables().get(name), Value.NULL);
  }

  @Override
  Kind keepsSignAs() {
    return Kind.TEXT;
  }

  @Override
  protected String decimalToText(BigDecimal value) {
    boolean rounds =
        value.scale() > Decimals.MAX_SCALE
            && context.has(SessionTrait.HELD_VALUE_SHOWN_AS_DECLARED);
    return (rounds ? Decimals.round(value, Decimals.MAX_SCALE, RoundingMode.HALF_UP) : value)
        .toPlainString();
  }

  @Override
  public boolean isConstant() {
    return !context.variables().isAssignedHere(name);
  }

  @Override
  public boolean isLate() {
    return context.has(SessionTrait.PLACE_GIVES_TYPE);
  }

  @Override
  boolean isOpen() {
    return open;
  }

  @Override
  Expr as(SqlType type) {
    return new UserVariableRead(context, name, Untyped.widened(type), false);
  }

  @Override
  public String sql() {
    String quote = context.has(SqlMode.ANSI_QUOTES) ? "\"" : "`";
    return "(@" + quote + name + quote + ")";
  }
}
