package org.numspec.reference.expr.variable;

import java.util.List;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** {@code @@sql_mode} or {@code @@div_precision_increment}. */
final class SystemVariableRead extends Computed {
  private final Object value;

  private SystemVariableRead(Context context, SqlType type, Object value) {
    super(context, type, List.of());
    this.value = value;
  }

  public static SystemVariableRead named(Context context, String name) {
    if (name.equals("sql_mode")) {
      String modes = context.settings().modeText();
      return new SystemVariableRead(context, SqlType.text(modes.length(), Charset.TEXT), modes);
    }
    long increment = context.settings().divisionIncrement();
    return new SystemVariableRead(context, SqlType.integer(true, SqlType.BIGINT_LENGTH), increment);
  }

  @Override
  protected Object compute() {
    return value;
  }

  @Override
  protected boolean textWarns() {
    return true;
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  public String sql() {
    // A server prints nothing in a variable's place.
    return "";
  }
}
