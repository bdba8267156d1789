package org.numspec.reference.settings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.numspec.reference.Release;

/** A session's {@code sql_mode} and {@code div_precision_increment}. */
public record Settings(Set<SqlMode> modes, int divisionIncrement) {
  private static final int DEFAULT_INCREMENT = 4;

  public Settings {
    Set<SqlMode> ordered = EnumSet.noneOf(SqlMode.class);
    ordered.addAll(modes);
    modes = Collections.unmodifiableSet(ordered);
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
    return new Settings(modes, DEFAULT_INCREMENT);
  }

  public boolean isStrict() {
    return modes.contains(SqlMode.STRICT_TRANS_TABLES) || modes.contains(SqlMode.STRICT_ALL_TABLES);
  }

  /** The value of {@code @@sql_mode}. */
  public String modeText() {
    return modes.stream().map(SqlMode::name).collect(Collectors.joining(","));
  }
}
