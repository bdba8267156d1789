package org.numspec.reference.settings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.numspec.reference.Release;

/**
 * A session's system variables.
 *
 * @param changed those other than {@code sql_mode} that have been set, each a Long or a String
 */
public record Settings(Set<SqlMode> modes, Map<SystemVariable, Object> changed) {
  public Settings {
    Set<SqlMode> ordered = EnumSet.noneOf(SqlMode.class);
    ordered.addAll(modes);
    modes = Collections.unmodifiableSet(ordered);
    changed = Map.copyOf(changed);
  }

  public static Settings defaults(Release release) {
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
    return new Settings(other, changed);
  }

  public Settings with(SystemVariable variable, Object value) {
    Map<SystemVariable, Object> values = new HashMap<>(changed);
    values.put(variable, value);
    values.remove(variable, variable.initial());
    return new Settings(modes, values);
  }

  public long number(SystemVariable variable) {
    return (Long) changed.getOrDefault(variable, variable.initial());
  }

  public boolean isOn(SystemVariable variable) {
    return number(variable) != 0;
  }

  public String text(SystemVariable variable) {
    return (String) changed.getOrDefault(variable, variable.initial());
  }

  public int divisionIncrement() {
    return (int) number(SystemVariable.DIV_PRECISION_INCREMENT);
  }

  public boolean isStrict() {
    return modes.contains(SqlMode.STRICT_TRANS_TABLES) || modes.contains(SqlMode.STRICT_ALL_TABLES);
  }

  /** The value of {@code @@sql_mode}. */
  public String modeText() {
    return modes.stream().map(SqlMode::name).collect(Collectors.joining(","));
  }
}
