package org.numspec.reference.diagnostics;

/** What comments, variables and prepared statements can report. */
public enum SessionCondition implements Condition {
  SEVERAL_ROWS(1172, "42000", "Result consisted of more than one row"),
  BAD_ARGUMENTS(1210, "HY000", "Incorrect arguments to %s"),
  UNKNOWN_STATEMENT(1243, "HY000", "Unknown prepared statement handler (%s) given to %s"),
  UNKNOWN_COLLATION(1273, "HY000", "Unknown collation: '%.64s'"),
  ASSIGNMENT_DEPRECATED(
      1287,
      "HY000",
      "Setting user variables within expressions is deprecated and will be removed in a future release. Consider alternatives: 'SET variable=expression, ...', or 'SELECT expression(s) INTO variables(s)'."),
  NOT_PREPARABLE(
      1295, "HY000", "This command is not supported in the prepared statement protocol yet"),
  NO_DATA(1329, "02000", "No data - zero rows fetched, selected, or processed"),
  NESTED_COMMENT(
      1681,
      "HY000",
      "Nested comment syntax is deprecated and will be removed in a future release."),
  UTF8_IS_AN_ALIAS(
      3719,
      "HY000",
      "'utf8' is currently an alias for the character set UTF8MB3, but will be an alias for UTF8MB4 in a future release. Please consider using UTF8MB4 in order to be unambiguous."),
  UTF8MB3_COLLATION(
      3778,
      "HY000",
      "'%s' is a collation of the deprecated character set UTF8MB3. Please consider using UTF8MB4 with an appropriate collation instead.");

  private final int code;
  private final String sqlState;
  private final String pattern;

  SessionCondition(int code, String sqlState, String pattern) {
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
