package org.numspec.reference.diagnostics;

/** What character sets, collations and locales can report in an expression. */
public final class TextCondition {
  public static final Condition COLLATION_OF_OTHER_CHARSET =
      Condition.of(1253, "42000", "COLLATION '%s' is not valid for CHARACTER SET '%s'");
  public static final Condition TWO_COLLATIONS =
      Condition.of(1267, "HY000", "Illegal mix of collations %s and %s for operation '%s'");
  public static final Condition THREE_COLLATIONS =
      Condition.of(1270, "HY000", "Illegal mix of collations %s for operation '%s'");
  public static final Condition MANY_COLLATIONS =
      Condition.of(1271, "HY000", "Illegal mix of collations for operation '%s'");
  public static final Condition UNKNOWN_COLLATION =
      Condition.of(1273, "HY000", "Unknown collation: '%.64s'");
  public static final Condition UNKNOWN_LOCALE =
      Condition.of(1649, "HY000", "Unknown locale: '%.64s'");
  public static final Condition UTF8_ALIAS =
      Condition.of(
          3719,
          "HY000",
          "'utf8' is currently an alias for the character set UTF8MB3, but will be an alias for UTF8MB4 in a future release. Please consider using UTF8MB4 in order to be unambiguous.");

  private TextCondition() {}
}
