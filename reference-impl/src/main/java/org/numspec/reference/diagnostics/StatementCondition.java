package org.numspec.reference.diagnostics;

/** What defining tables, storing values and running statements can report. */
public enum StatementCondition implements Condition {
  NULL_NOT_ALLOWED(1048, "23000", true, "Column '%s' cannot be null"),
  TABLE_EXISTS(1050, "42S01", false, "Table '%s' already exists"),
  UNKNOWN_TABLE(1051, "42S02", false, "Unknown table '%s'"),
  DUPLICATE_COLUMN(1060, "42S21", false, "Duplicate column name '%s'"),
  DUPLICATE_KEY_NAME(1061, "42000", false, "Duplicate key name '%s'"),
  DUPLICATE_ENTRY(1062, "23000", false, "Duplicate entry '%.64s' for key '%s'"),
  RESEQUENCED_DUPLICATE(
      1062,
      "23000",
      false,
      "ALTER TABLE causes auto_increment resequencing, resulting in duplicate entry '%s' for key '%s'"),
  BAD_COLUMN_SPECIFIER(1063, "42000", false, "Incorrect column specifier for column '%s'"),
  TABLE_TWICE(1066, "42000", false, "Not unique table/alias: '%s'"),
  INVALID_DEFAULT(1067, "42000", false, "Invalid default value for '%s'"),
  MULTIPLE_PRIMARY_KEYS(1068, "42000", false, "Multiple primary key defined"),
  NO_KEY_COLUMN(1072, "42000", false, "Key column '%s' doesn't exist in table"),
  BAD_AUTO_COLUMN(
      1075,
      "42000",
      false,
      "Incorrect table definition; there can be only one auto column and it must be defined as a key"),
  NO_TABLES(1096, "HY000", false, "No tables used"),
  COLUMN_TWICE(1110, "42000", false, "Column '%s' specified twice"),
  VALUE_COUNT(1136, "21S01", false, "Column count doesn't match value count at row %d"),
  INVALID_NULL(1138, "22004", false, "Invalid use of NULL value"),
  UNGROUPED_COLUMN(
      1140,
      "42000",
      false,
      "In aggregated query without GROUP BY, expression #%d of SELECT list contains nonaggregated column '%s'; this is incompatible with sql_mode=only_full_group_by"),
  NO_SUCH_TABLE(1146, "42S02", false, "Table '%s' doesn't exist"),
  NULLABLE_PRIMARY_KEY(
      1171,
      "42000",
      false,
      "All parts of a PRIMARY KEY must be NOT NULL; if you need NULL in a key, use UNIQUE instead"),
  UNION_COLUMN_COUNT(
      1222, "21000", false, "The used SELECT statements have a different number of columns"),
  BAD_VARIABLE_VALUE(1231, "42000", false, "Variable '%s' can't be set to the value of '%.200s'"),
  BAD_VARIABLE_TYPE(1232, "42000", false, "Incorrect argument type to variable '%s'"),
  TOO_FEW_FIELDS(1261, "01000", true, "Row %d doesn't contain data for all columns"),
  TOO_MANY_FIELDS(
      1262,
      "01000",
      true,
      "Row %d was truncated; it contained more data than there were input columns"),
  NULL_TO_NOT_NULL(
      1263,
      "22004",
      true,
      "Column set to default value; NULL supplied to NOT NULL column '%s' at row %d"),
  DATA_TRUNCATED(1265, "01000", true, "Data truncated for column '%s' at row %d"),
  VARIABLE_CLIPPED(1292, "22007", false, "Truncated incorrect %s value: '%s'"),
  INCORRECT_MOMENT(1292, "22007", true, "Incorrect %s value: '%s' for column '%s' at row %d"),
  NO_DEFAULT(1364, "HY000", true, "Field '%s' doesn't have a default value"),
  DATA_TOO_LONG(1406, "22001", true, "Data too long for column '%s' at row %d"),
  WIDTH_TOO_BIG(1439, "42000", false, "Display width out of range for column '%s' (max = %d)"),
  SEQUENCE_EXHAUSTED(
      1467, "HY000", false, "Failed to read auto-increment value from storage engine"),
  DEPRECATED(1681, "HY000", false, "%s"),
  DUPLICATE_INDEX(
      1831,
      "HY000",
      false,
      "Duplicate index '%s' defined on the table '%s'. This is deprecated and will be disallowed in a future release."),
  INVALID_SIZE(3013, "HY000", false, "Invalid size for column '%s'."),
  AGGREGATE_IN_ORDER(
      3029,
      "HY000",
      false,
      "Expression #%d of ORDER BY contains aggregate function and applies to the result of a non-aggregated query"),
  FLOAT_AUTO_INCREMENT(
      3856,
      "HY000",
      false,
      "AUTO_INCREMENT support for FLOAT/DOUBLE columns is deprecated and will be removed in a future release. Consider removing AUTO_INCREMENT from column '%s'."),
  MIXED_ENGINES(
      6414,
      "HY000",
      false,
      "Combining the storage engines %1$s and %2$s is deprecated, but the statement or transaction updates both the %1$s table %3$s and the %2$s table %4$s.");

  private final int code;
  private final String sqlState;
  private final boolean failsInStrictMode;
  private final String pattern;

  StatementCondition(int code, String sqlState, boolean failsInStrictMode, String pattern) {
    this.code = code;
    this.sqlState = sqlState;
    this.failsInStrictMode = failsInStrictMode;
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
    return failsInStrictMode;
  }
}
