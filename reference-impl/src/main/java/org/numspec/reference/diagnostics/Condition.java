package org.numspec.reference.diagnostics;

import java.util.Locale;

/** Something a server reports: a code, an SQLSTATE and a {@link String#format} pattern. */
public final class Condition {
  /** A server cuts every message off here. */
  private static final int LONGEST_MESSAGE = 511;

  private final int code;
  private final String sqlState;
  private final String pattern;
  private final boolean failsInStrictMode;

  private Condition(int code, String sqlState, String pattern, boolean failsInStrictMode) {
    this.code = code;
    this.sqlState = sqlState;
    this.pattern = pattern;
    this.failsInStrictMode = failsInStrictMode;
  }

  static Condition of(int code, String sqlState, String pattern) {
    return new Condition(code, sqlState, pattern, false);
  }

  /** A warning that strict mode turns into an error. */
  static Condition strict(int code, String sqlState, String pattern) {
    return new Condition(code, sqlState, pattern, true);
  }

  public int code() {
    return code;
  }

  boolean failsInStrictMode() {
    return failsInStrictMode;
  }

  public String message(Object... arguments) {
    String message =
        pattern.indexOf('%') < 0 ? pattern : String.format(Locale.ROOT, pattern, arguments);
    return message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
  }

  public SqlError error(Object... arguments) {
    return new SqlError(code, sqlState, message(arguments));
  }
}
