package org.numspec.reference.settings;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.numspec.reference.release.Model;
import org.numspec.reference.release.SessionTrait;

/** The values of {@code sql_mode}, in the order that a server lists them. */
public enum SqlMode {
  REAL_AS_FLOAT,
  PIPES_AS_CONCAT,
  ANSI_QUOTES,
  IGNORE_SPACE,
  ONLY_FULL_GROUP_BY,
  NO_UNSIGNED_SUBTRACTION,
  NO_DIR_IN_CREATE,
  ANSI,
  NO_AUTO_VALUE_ON_ZERO,
  NO_BACKSLASH_ESCAPES,
  STRICT_TRANS_TABLES,
  STRICT_ALL_TABLES,
  NO_ZERO_IN_DATE,
  NO_ZERO_DATE,
  ALLOW_INVALID_DATES,
  ERROR_FOR_DIVISION_BY_ZERO,
  TRADITIONAL,
  NO_AUTO_CREATE_USER,
  HIGH_NOT_PRECEDENCE,
  NO_ENGINE_SUBSTITUTION,
  PAD_CHAR_TO_FULL_LENGTH,
  TIME_TRUNCATE_FRACTIONAL;

  /** The mode of that name, in any case, if the release has it. */
  public static Optional<SqlMode> named(String name, Model release) {
    return Arrays.stream(values())
        .filter(mode -> mode.name().equalsIgnoreCase(name) && mode.existsIn(release))
        .findFirst();
  }

  /** Whether the release has such a mode for imitating another database, which is not modelled. */
  public static boolean isLegacy(String name, Model release) {
    return SessionTrait.LEGACY_SQL_MODES.in(release)
        && name.matches(
            "(?i)DB2|MAXDB|MSSQL|MYSQL323|MYSQL40|ORACLE|POSTGRESQL|NO_(FIELD|KEY|TABLE)_OPTIONS");
  }

  /** This mode and those that it turns on. */
  public Set<SqlMode> expand(Model release) {
    Set<SqlMode> modes =
        switch (this) {
          case ANSI ->
              EnumSet.of(
                  ANSI,
                  REAL_AS_FLOAT,
                  PIPES_AS_CONCAT,
                  ANSI_QUOTES,
                  IGNORE_SPACE,
                  ONLY_FULL_GROUP_BY);
          case TRADITIONAL ->
              EnumSet.of(
                  TRADITIONAL,
                  STRICT_TRANS_TABLES,
                  STRICT_ALL_TABLES,
                  NO_ZERO_IN_DATE,
                  NO_ZERO_DATE,
                  ERROR_FOR_DIVISION_BY_ZERO,
                  NO_AUTO_CREATE_USER,
                  NO_ENGINE_SUBSTITUTION);
          default -> EnumSet.of(this);
        };
    modes.removeIf(mode -> !mode.existsIn(release));
    return modes;
  }

  boolean existsIn(Model release) {
    return switch (this) {
      case NO_AUTO_CREATE_USER -> SessionTrait.LEGACY_SQL_MODES.in(release);
      case TIME_TRUNCATE_FRACTIONAL -> SessionTrait.FRACTIONAL_TIME_MODE.in(release);
      default -> true;
    };
  }
}
