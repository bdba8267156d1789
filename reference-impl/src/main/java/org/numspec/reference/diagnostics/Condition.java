package org.numspec.reference.diagnostics;

import java.util.Locale;

/** Something a server reports: a code, an SQLSTATE and a message pattern. */
public interface Condition {
  /** A server cuts every message off here. */
  int LONGEST_MESSAGE = 511;

  int code();

  String sqlState();

  /** A {@link String#format} pattern. */
  String pattern();

  /** Whether strict mode turns this warning into an error. */
  boolean failsInStrictMode();

  default String message(Object... arguments) {
    String message =
        pattern().indexOf('%') < 0 ? pattern() : String.format(Locale.ROOT, pattern(), arguments);
    return message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
  }

  default SqlError error(Object... arguments) {
    return new SqlError(code(), sqlState(), message(arguments));
  }
}
