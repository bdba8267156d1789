package org.numspec.reference.statement.session;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Kind;

/** Checks a value for a system variable, and gives the settings that hold it. */
record SettingChange(Context context, Settings settings, SystemVariable variable) {
  private static final Pattern OFFSET = Pattern.compile("([-+])(0?\\d|1[0-2]):([0-5]\\d)");
  private static final List<String> ENGINES = List.of("InnoDB", "MyISAM", "MEMORY");
  private static final int LARGEST_STEP = 65_535;

  /** A null value is DEFAULT. */
  Settings to(@Nullable Expr value) {
    if (value == null) {
      if (Connection.VARIABLES.contains(variable)) {
        throw new UnsupportedSql("the default of " + variable.label());
      }
      return variable == SystemVariable.SQL_MODE
          ? settings.with(Settings.defaults(context.release()).modes())
          : settings.with(variable, variable.initial());
    }
    Kind kind = value.type().kind();
    if (kind == Kind.DECIMAL || kind == Kind.REAL) {
      throw wrongType();
    }
    return switch (variable.holds()) {
      case MODES -> settings.with(modes(value));
      case NUMBER -> settings.with(variable, number(value));
      case FLAG -> settings.with(variable, flag(value));
      case TEXT -> text(value);
    };
  }

  private Set<SqlMode> modes(Expr value) {
    String text = notNull(value.text());
    Set<SqlMode> modes = EnumSet.noneOf(SqlMode.class);
    if (value.type().kind() == Kind.INTEGER) {
      if (text.equals("0")) {
        return modes;
      }
      throw new UnsupportedSql("sql_mode as a number");
    }
    for (String name : Bytes.decode(text).stripTrailing().split(",")) {
      if (SqlMode.isLegacy(name, context.release())) {
        throw new UnsupportedSql("sql_mode " + name);
      }
      if (!name.isEmpty()) {
        modes.addAll(
            SqlMode.named(name, context.release())
                .orElseThrow(() -> wrongValue(name))
                .expand(context.release()));
      }
    }
    return modes;
  }

  private long number(Expr value) {
    if (value.type().kind() != Kind.INTEGER) {
      throw wrongType();
    }
    boolean places = variable == SystemVariable.DIV_PRECISION_INCREMENT;
    BigInteger wanted =
        Integers.exact(Objects.requireNonNullElse(value.integer(), 0L), value.type().unsigned());
    BigInteger allowed =
        wanted
            .max(places ? BigInteger.ZERO : BigInteger.ONE)
            .min(BigInteger.valueOf(places ? Decimals.MAX_SCALE : LARGEST_STEP));
    if (!allowed.equals(wanted)) {
      if (context.has(SqlMode.STRICT_ALL_TABLES)) {
        throw wrongValue(wanted.toString());
      }
      context.warn(StatementCondition.VARIABLE_CLIPPED, variable.label(), wanted);
    }
    return allowed.longValue();
  }

  private long flag(Expr value) {
    String text = notNull(value.text());
    List<String> spellings =
        value.type().kind() == Kind.INTEGER ? List.of("0", "1") : List.of("OFF", "ON");
    int flag = spellings.indexOf(text.toUpperCase(Locale.ROOT));
    if (flag < 0) {
      throw wrongValue(Bytes.decode(text));
    }
    return flag;
  }

  private Settings text(Expr value) {
    if (value.type().kind() == Kind.INTEGER) {
      throw Connection.VARIABLES.contains(variable)
          ? new UnsupportedSql(variable.label() + " as a number")
          : wrongType();
    }
    String given = value.text();
    if (given == null && variable == SystemVariable.CHARACTER_SET_RESULTS) {
      return settings.with(variable, "NULL");
    }
    String text = Bytes.decode(notNull(given));
    return switch (variable) {
      case TIME_ZONE -> settings.with(variable, zone(text));
      case DEFAULT_STORAGE_ENGINE ->
          settings.with(
              variable,
              ENGINES.stream()
                  .filter(text::equalsIgnoreCase)
                  .findFirst()
                  .orElseThrow(() -> new UnsupportedSql("the engine " + text)));
      default -> Connection.set(context, settings, variable, text);
    };
  }

  /** Whether a zone's name is known depends on the server's tables. */
  private static String zone(String text) {
    Matcher offset = OFFSET.matcher(text);
    if (offset.matches()) {
      String time =
          (offset.group(2).length() == 1 ? "0" : "") + offset.group(2) + ":" + offset.group(3);
      return (time.equals("00:00") ? "+" : offset.group(1)) + time;
    }
    if (!text.equalsIgnoreCase("SYSTEM")) {
      throw new UnsupportedSql("the time zone " + text);
    }
    return "SYSTEM";
  }

  private String notNull(@Nullable String text) {
    if (text == null) {
      throw wrongValue("NULL");
    }
    return text;
  }

  private SqlError wrongValue(String text) {
    return StatementCondition.BAD_VARIABLE_VALUE.error(variable.label(), text);
  }

  private SqlError wrongType() {
    return StatementCondition.BAD_VARIABLE_TYPE.error(variable.label());
  }
}
