package org.numspec.reference.diagnostics;

/** What character sets, collations and locales can report in an expression. */
public enum TextCondition implements Condition {
  COLLATION_OF_OTHER_CHARSET(1253, "42000", "COLLATION '%s' is not valid for CHARACTER SET '%s'"),
  TWO_COLLATIONS(1267, "HY000", "Illegal mix of collations %s and %s for operation '%s'"),
  UNKNOWN_COLLATION(1273, "HY000", "Unknown collation: '%.64s'"),
  UNKNOWN_LOCALE(1649, "HY000", "Unknown locale: '%.64s'"),
  UTF8_ALIAS(
      3719,
      "HY000",
      "'utf8' is currently an alias for the character set UTF8MB3, but will be an alias for UTF8MB4 in a future release. Please consider using UTF8MB4 in order to be unambiguous.");

  private final int code;
  private final String sqlState;
  private final String pattern;

  TextCondition(int code, String sqlState, String pattern) {
    this.code = code;
    this.sqlState = sqlState;
    this.pattern = pattern;
  }

  @Override
  public int code() {
    return code;
  }

  @Override
  public String sqlState() {
    return sqlState;
  }

  @Override
  public String pattern() {
    return pattern;
  }

  @Override
  public boolean failsInStrictMode() {
    return false;
  }
}
