package org.numspec.reference.expr.variable;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Value;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** {@code @name := value}, which gives what the variable then holds. */
final class UserVariableAssignment extends Computed {
  private final String name;

  UserVariableAssignment(Context context, String name, Expr value) {
    super(context, typeOf(value), List.of(value));
    this.name = name;
    VariableResolver.declare(context, name, value);
  }

  private static SqlType typeOf(Expr value) {
    SqlType type = value.type();
    if (type.dataType() == DataType.BIT) {
      throw new UnsupportedSql("a BIT assigned inside an expression");
    }
    return type.widest();
  }

  @Override
  protected @Nullable Object compute() {
    Value value = VariableResolver.valueOf(operand(0));
    context.diagnostics().stopIfFailed();
    context.variables().set(name, value);
    return value.content();
  }

  @Override
  protected long realToInteger(double value) {
    return HeldValue.cut(context, value);
  }

  @Override
  protected String realToText(double value) {
    return Conversions.realToText(context, value, SqlType.FLOATING);
  }

  @Override
  protected boolean textWarns() {
    return context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN);
  }

  @Override
  protected String decimalToText(BigDecimal value) {
    return value.scale() > type().scale() && context.has(SessionTrait.HELD_VALUE_SHOWN_AS_DECLARED)
        ? super.decimalToText(value)
        : value.toPlainString();
  }

  @Override
  public boolean isConstant() {
    return false;
  }

  @Override
  public boolean isNullable() {
    return operand(0).isNullable();
  }

  @Override
  public String sql() {
    return "(@" + name + ":=" + operand(0).sql() + ")";
  }
}
