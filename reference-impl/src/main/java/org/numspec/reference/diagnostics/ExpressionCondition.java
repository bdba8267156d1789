package org.numspec.reference.diagnostics;

/** What reading and evaluating an expression can report. */
public final class ExpressionCondition {
  public static final Condition UNKNOWN_COLUMN =
      Condition.of(1054, "42S22", "Unknown column '%.192s' in '%s'");
  public static final Condition SYNTAX =
      Condition.of(
          1064,
          "42000",
          "You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the right syntax to use near '%.80s' at line %d");
  public static final Condition EMPTY_QUERY = Condition.of(1065, "42000", "Query was empty");
  public static final Condition CAST_TO_SIGNED_WRAPPED =
      Condition.of(
          1105,
          "HY000",
          "Cast to signed converted positive out-of-range integer to %s negative complement");
  public static final Condition CAST_TO_UNSIGNED_WRAPPED =
      Condition.of(
          1105, "HY000", "Cast to unsigned converted negative integer to %s positive complement");
  public static final Condition MISPLACED_AGGREGATE =
      Condition.of(1111, "HY000", "Invalid use of group function");
  public static final Condition OPERAND_COLUMNS =
      Condition.of(1241, "21000", "Operand should contain %d column(s)");
  public static final Condition OUT_OF_RANGE =
      Condition.strict(1264, "22003", "Out of range value for column '%s' at row %d");
  public static final Condition DEPRECATED_SYNTAX =
      Condition.of(
          1287,
          "HY000",
          "'%s' is deprecated and will be removed in a future release. Please use %s instead");
  public static final Condition BINARY_BIT_OPERATION =
      Condition.of(
          1287,
          "HY000",
          "Bitwise operations on BINARY will change behavior in a future version, check the 'Bit functions' section in the manual.");
  public static final Condition TRUNCATED_VALUE =
      Condition.strict(1292, "22007", "Truncated incorrect %s value: '%.128s'");
  public static final Condition BAD_FUNCTION_VALUE =
      Condition.strict(1411, "HY000", "Incorrect %s value: '%.128s' for function %s");
  public static final Condition INVALID_CHARACTERS =
      Condition.of(1300, "HY000", "Invalid %s character string: '%.64s'");
  public static final Condition DIVISION_BY_ZERO = Condition.strict(1365, "22012", "Division by 0");
  public static final Condition INCORRECT_VALUE =
      Condition.strict(1366, "HY000", "Incorrect %s value: '%.128s' for column '%.192s' at row %d");
  public static final Condition ILLEGAL_DOUBLE =
      Condition.of(1367, "22007", "Illegal double '%.192s' value found during parsing");
  public static final Condition SCALE_TOO_BIG =
      Condition.of(1425, "42000", "Too big scale %d specified for column '%.192s'. Maximum is %d.");
  public static final Condition PRECISION_TOO_BIG =
      Condition.of(1426, "42000", "Too-big precision %d specified for '%.192s'. Maximum is %d.");
  public static final Condition SCALE_ABOVE_PRECISION =
      Condition.of(
          1427,
          "42000",
          "For float(M,D), double(M,D) or decimal(M,D), M must be >= D (column '%.192s').");
  public static final Condition WRONG_ARGUMENT_COUNT =
      Condition.of(1582, "42000", "Incorrect parameter count in the call to native function '%s'");
  public static final Condition OVERFLOW =
      Condition.of(1690, "22003", "%s value is out of range in '%s'");
  public static final Condition BAD_LOGARITHM =
      Condition.strict(3020, "2201E", "Invalid argument for logarithm");
  public static final Condition BINARY_LENGTHS_DIFFER =
      Condition.of(3513, "HY000", "Binary operands of bitwise operators must be of equal length");
  public static final Condition BINARY_TOO_LONG_TO_FOLD =
      Condition.of(
          3514,
          "HY000",
          "Aggregate bitwise functions cannot accept arguments longer than 511 bytes; consider using the SUBSTRING() function");
  public static final Condition CANNOT_CONVERT =
      Condition.of(3854, "HY000", "Cannot convert string '%.64s' from binary to %s");

  private ExpressionCondition() {}
}
