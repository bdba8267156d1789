package org.numspec.reference.settings;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.Model;

/**
 * A session's system variables.
 *
 * @param changed those other than {@code sql_mode} that have been set, each a Long or a String
 */
public record Settings(Set<SqlMode> modes, Map<SystemVariable, Object> changed) {
  private record Unknown(String reason) {}

  /** Those that any statement may depend on without asking for them. */
  private static final List<SystemVariable> PERVASIVE =
      List.of(SystemVariable.SQL_MODE, SystemVariable.SQL_NOTES);

  public Settings {
    modes = copyOf(modes);
    changed = Map.copyOf(changed);
  }

  private static Set<SqlMode> copyOf(Set<SqlMode> modes) {
    return modes.isEmpty() ? EnumSet.noneOf(SqlMode.class) : EnumSet.copyOf(modes);
  }

  @Override
  public Set<SqlMode> modes() {
    return copyOf(modes);
  }

  public boolean has(SqlMode mode) {
    return modes.contains(mode);
  }

  public static Settings defaults(Model release) {
    Set<SqlMode> modes =
        EnumSet.of(
            SqlMode.ONLY_FULL_GROUP_BY,
            SqlMode.STRICT_TRANS_TABLES,
            SqlMode.NO_ZERO_IN_DATE,
            SqlMode.NO_ZERO_DATE,
            SqlMode.ERROR_FOR_DIVISION_BY_ZERO,
            SqlMode.NO_AUTO_CREATE_USER,
            SqlMode.NO_ENGINE_SUBSTITUTION);
    modes.removeIf(mode -> !mode.existsIn(release));
    return new Settings(modes, Map.of());
  }

  public Settings with(Set<SqlMode> other) {
    return new Settings(other, with(SystemVariable.SQL_MODE, "").changed);
  }

  public Settings with(SystemVariable variable, Object value) {
    Map<SystemVariable, Object> values = new HashMap<>(changed);
    values.put(variable, value);
    values.remove(variable, variable.initial());
    return new Settings(modes, values);
  }

  /** Reading the variable is unsupported until it is set again. */
  public Settings forgetting(SystemVariable variable, String reason) {
    return with(variable, new Unknown(reason));
  }

  public void requireKnown() {
    PERVASIVE.forEach(this::value);
  }

  private Object value(SystemVariable variable) {
    Object value = changed.getOrDefault(variable, variable.initial());
    if (value instanceof Unknown unknown) {
      throw new UnsupportedSql(variable.label() + " is unknown since " + unknown.reason());
    }
    return value;
  }

  public boolean dropsNotes() {
    return Long.valueOf(0).equals(changed.get(SystemVariable.SQL_NOTES));
  }

  public long number(SystemVariable variable) {
    return (Long) value(variable);
  }

  public boolean isOn(SystemVariable variable) {
    return number(variable) != 0;
  }

  public String text(SystemVariable variable) {
    return (String) value(variable);
  }

  public int divisionIncrement() {
    return (int) number(SystemVariable.DIV_PRECISION_INCREMENT);
  }

  public boolean isStrict() {
    return modes.contains(SqlMode.STRICT_TRANS_TABLES) || modes.contains(SqlMode.STRICT_ALL_TABLES);
  }

  /** The value of {@code @@sql_mode}. */
  public String modeText() {
    value(SystemVariable.SQL_MODE);
    return modes.stream().map(SqlMode::name).collect(Collectors.joining(","));
  }
}
