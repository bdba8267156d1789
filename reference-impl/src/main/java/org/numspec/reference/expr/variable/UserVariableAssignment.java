package org.numspec.reference.expr.variable;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Value;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** {@code @name := value}, which gives what the variable then holds. */
final class UserVariableAssignment extends HeldValue {
  private final String name;

  UserVariableAssignment(Context context, String name, Expr value) {
    super(context, typeOf(value), List.of(value));
    this.name = name;
  }

  private static SqlType typeOf(Expr value) {
    SqlType type = value.type();
    if (type.dataType() == DataType.BIT) {
      throw new UnsupportedSql("a BIT assigned inside an expression");
    }
    return type.withDataType(DataType.widest(type.kind()));
  }

  @Override
  Value held() {
    Value value = VariableResolver.valueOf(operand(0));
    context.diagnostics().stopIfFailed();
    context.variables().set(name, value);
    return value;
  }

  @Override
  protected String decimalToText(BigDecimal value) {
    return context.has(SessionTrait.ASSIGNMENT_SHOWN_AS_DECLARED)
        ? Decimals.round(value, type().scale(), RoundingMode.HALF_UP).toPlainString()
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
