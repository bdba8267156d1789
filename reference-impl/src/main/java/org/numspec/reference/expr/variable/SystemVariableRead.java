package org.numspec.reference.expr.variable;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** {@code @@name}. */
final class SystemVariableRead extends Computed {
  private final @Nullable Object value;

  private SystemVariableRead(Context context, SqlType type, @Nullable Object value) {
    super(context, type);
    this.value = value;
  }

  static SystemVariableRead of(Context context, SystemVariable variable) {
    Settings settings = context.settings();
    return switch (variable.holds()) {
      case NUMBER ->
          new SystemVariableRead(
              context, SqlType.integer(true, SqlType.BIGINT_LENGTH), settings.number(variable));
      case FLAG -> new SystemVariableRead(context, SqlType.BOOLEAN, settings.number(variable));
      case MODES, TEXT -> {
        String text = text(context, variable);
        yield new SystemVariableRead(
            context, SqlType.text(text.length(), Charset.TEXT), text.equals("NULL") ? null : text);
      }
    };
  }

  private static String text(Context context, SystemVariable variable) {
    return switch (variable) {
      case SQL_MODE -> context.settings().modeText();
      case COLLATION_CONNECTION -> context.collation().sqlName(context.release());
      default -> context.settings().text(variable);
    };
  }

  @Override
  protected @Nullable Object compute() {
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
