package org.numspec.reference.expr;

import java.util.List;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** {@code @@sql_mode} or {@code @@div_precision_increment}. */
public final class SessionVariable extends Computed {
  private final Object value;

  private SessionVariable(Context context, SqlType type, Object value) {
    super(context, type, List.of());
    this.value = value;
  }

  public static SessionVariable named(Context context, String name) {
    if (name.equals("sql_mode")) {
      String modes = context.settings().modeText();
      return new SessionVariable(context, SqlType.text(modes.length(), Charset.TEXT), modes);
    }
    long increment = context.settings().divisionIncrement();
    return new SessionVariable(context, SqlType.integer(true, SqlType.BIGINT_LENGTH), increment);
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
