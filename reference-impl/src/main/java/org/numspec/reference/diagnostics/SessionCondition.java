package org.numspec.reference.diagnostics;

/** What comments, variables and prepared statements can report. */
public final class SessionCondition {
  public static final Condition SEVERAL_ROWS =
      Condition.of(1172, "42000", "Result consisted of more than one row");
  public static final Condition BAD_ARGUMENTS =
      Condition.of(1210, "HY000", "Incorrect arguments to %s");
  public static final Condition UNKNOWN_STATEMENT =
      Condition.of(1243, "HY000", "Unknown prepared statement handler (%s) given to %s");
  public static final Condition ASSIGNMENT_DEPRECATED =
      Condition.of(
          1287,
          "HY000",
          "Setting user variables within expressions is deprecated and will be removed in a future release. Consider alternatives: 'SET variable=expression, ...', or 'SELECT expression(s) INTO variables(s)'.");
  public static final Condition NOT_PREPARABLE =
      Condition.of(
          1295, "HY000", "This command is not supported in the prepared statement protocol yet");
  public static final Condition NO_DATA =
      Condition.of(1329, "02000", "No data - zero rows fetched, selected, or processed");
  public static final Condition NESTED_COMMENT =
      Condition.of(
          1681,
          "HY000",
          "Nested comment syntax is deprecated and will be removed in a future release.");
  public static final Condition UTF8MB3_COLLATION =
      Condition.of(
          3778,
          "HY000",
          "'%s' is a collation of the deprecated character set UTF8MB3. Please consider using UTF8MB4 with an appropriate collation instead.");

  private SessionCondition() {}
}
