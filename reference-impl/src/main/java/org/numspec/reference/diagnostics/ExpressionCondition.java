package org.numspec.reference.diagnostics;

import java.util.EnumSet;
import java.util.Set;

/** What reading and evaluating an expression can report. */
public enum ExpressionCondition implements Condition {
  UNKNOWN_COLUMN(1054, "42S22", "Unknown column '%.192s' in '%s'"),
  SYNTAX(
      1064,
      "42000",
      "You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the right syntax to use near '%.80s' at line %d"),
  EMPTY_QUERY(1065, "42000", "Query was empty"),
  CAST_TO_SIGNED_WRAPPED(
      1105,
      "HY000",
      "Cast to signed converted positive out-of-range integer to %s negative complement"),
  CAST_TO_UNSIGNED_WRAPPED(
      1105, "HY000", "Cast to unsigned converted negative integer to %s positive complement"),
  MISPLACED_AGGREGATE(1111, "HY000", "Invalid use of group function"),
  OPERAND_COLUMNS(1241, "21000", "Operand should contain %d column(s)"),
  OUT_OF_RANGE(1264, "22003", "Out of range value for column '%.192s' at row %d"),
  DEPRECATED_SYNTAX(
      1287,
      "HY000",
      "'%s' is deprecated and will be removed in a future release. Please use %s instead"),
  BINARY_BIT_OPERATION(
      1287,
      "HY000",
      "Bitwise operations on BINARY will change behavior in a future version, check the 'Bit functions' section in the manual."),
  TRUNCATED_VALUE(1292, "22007", "Truncated incorrect %s value: '%.128s'"),
  BAD_FUNCTION_VALUE(1411, "HY000", "Incorrect %s value: '%.128s' for function %s"),
  INVALID_CHARACTERS(1300, "HY000", "Invalid %s character string: '%.64s'"),
  DIVISION_BY_ZERO(1365, "22012", "Division by 0"),
  INCORRECT_VALUE(1366, "HY000", "Incorrect %s value: '%.128s' for column '%.192s' at row %d"),
  ILLEGAL_DOUBLE(1367, "22007", "Illegal double '%.192s' value found during parsing"),
  SCALE_TOO_BIG(1425, "42000", "Too big scale %d specified for column '%.192s'. Maximum is %d."),
  PRECISION_TOO_BIG(1426, "42000", "Too-big precision %d specified for '%.192s'. Maximum is %d."),
  SCALE_ABOVE_PRECISION(
      1427,
      "42000",
      "For float(M,D), double(M,D) or decimal(M,D), M must be >= D (column '%.192s')."),
  WRONG_ARGUMENT_COUNT(
      1582, "42000", "Incorrect parameter count in the call to native function '%s'"),
  OVERFLOW(1690, "22003", "%s value is out of range in '%s'"),
  BAD_LOGARITHM(3020, "2201E", "Invalid argument for logarithm"),
  BINARY_LENGTHS_DIFFER(
      3513, "HY000", "Binary operands of bitwise operators must be of equal length"),
  BINARY_TOO_LONG_TO_FOLD(
      3514,
      "HY000",
      "Aggregate bitwise functions cannot accept arguments longer than 511 bytes; consider using the SUBSTRING() function"),
  CANNOT_CONVERT(3854, "HY000", "Cannot convert string '%.64s' from binary to %s");

  private static final Set<ExpressionCondition> STRICT =
      EnumSet.of(
          OUT_OF_RANGE,
          TRUNCATED_VALUE,
          DIVISION_BY_ZERO,
          INCORRECT_VALUE,
          BAD_LOGARITHM,
          BAD_FUNCTION_VALUE);

  private final int code;
  private final String sqlState;
  private final String pattern;

  ExpressionCondition(int code, String sqlState, String pattern) {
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
    return STRICT.contains(this);
  }
}
