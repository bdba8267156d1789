package org.numspec.reference.settings;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The session variables of the subset. */
public enum SystemVariable {
  SQL_MODE(Holds.MODES, ""),
  DIV_PRECISION_INCREMENT(Holds.NUMBER, 4L),
  AUTO_INCREMENT_INCREMENT(Holds.NUMBER, 1L),
  AUTO_INCREMENT_OFFSET(Holds.NUMBER, 1L),
  AUTOCOMMIT(Holds.FLAG, 1L),
  FOREIGN_KEY_CHECKS(Holds.FLAG, 1L),
  UNIQUE_CHECKS(Holds.FLAG, 1L),
  SQL_NOTES(Holds.FLAG, 1L),
  SQL_LOG_BIN(Holds.FLAG, 1L),
  TIME_ZONE(Holds.TEXT, "SYSTEM"),
  DEFAULT_STORAGE_ENGINE(Holds.TEXT, "InnoDB"),
  CHARACTER_SET_CLIENT(Holds.TEXT, "utf8mb4"),
  CHARACTER_SET_RESULTS(Holds.TEXT, "utf8mb4"),
  CHARACTER_SET_CONNECTION(Holds.TEXT, "utf8mb4"),
  /** Empty while it is the default collation of utf8mb4, which depends on the release. */
  COLLATION_CONNECTION(Holds.TEXT, "");

  /** What sort of value a variable takes. */
  public enum Holds {
    MODES,
    NUMBER,
    FLAG,
    TEXT
  }

  private final Holds holds;
  private final Object initial;

  SystemVariable(Holds holds, Object initial) {
    this.holds = holds;
    this.initial = initial;
  }

  /** The variable of that name, in any case. */
  public static Optional<SystemVariable> named(String name) {
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  public Holds holds() {
    return holds;
  }

  /** Its value in a new session: a Long or a String. */
  public Object initial() {
    return initial;
  }

  /** Its name as messages write it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
