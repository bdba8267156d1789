package org.numspec.reference.diagnostics;

import java.util.Locale;

/** Something a server reports: a code, an SQLSTATE and a message pattern. */
public interface Condition {
  int code();

  String sqlState();

  /** A {@link String#format} pattern. */
  String pattern();

  /** Whether strict mode turns this warning into an error. */
  boolean failsInStrictMode();

  default String message(Object... arguments) {
    return String.format(Locale.ROOT, pattern(), arguments);
  }

  default SqlError error(Object... arguments) {
    return new SqlError(code(), sqlState(), message(arguments));
  }
}
