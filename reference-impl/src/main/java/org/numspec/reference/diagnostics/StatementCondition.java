package org.numspec.reference.diagnostics;

/** What defining tables, storing values and running statements can report. */
public final class StatementCondition {
  public static final Condition NULL_NOT_ALLOWED =
      Condition.strict(1048, "23000", "Column '%s' cannot be null");
  public static final Condition TABLE_EXISTS =
      Condition.of(1050, "42S01", "Table '%s' already exists");
  public static final Condition UNKNOWN_TABLE = Condition.of(1051, "42S02", "Unknown table '%s'");
  public static final Condition DUPLICATE_COLUMN =
      Condition.of(1060, "42S21", "Duplicate column name '%s'");
  public static final Condition DUPLICATE_KEY_NAME =
      Condition.of(1061, "42000", "Duplicate key name '%s'");
  public static final Condition DUPLICATE_ENTRY =
      Condition.of(1062, "23000", "Duplicate entry '%.64s' for key '%s'");
  public static final Condition RESEQUENCED_DUPLICATE =
      Condition.of(
          1062,
          "23000",
          "ALTER TABLE causes auto_increment resequencing, resulting in duplicate entry '%s' for key '%s'");
  public static final Condition BAD_COLUMN_SPECIFIER =
      Condition.of(1063, "42000", "Incorrect column specifier for column '%s'");
  public static final Condition TABLE_TWICE =
      Condition.of(1066, "42000", "Not unique table/alias: '%s'");
  public static final Condition INVALID_DEFAULT =
      Condition.of(1067, "42000", "Invalid default value for '%s'");
  public static final Condition MULTIPLE_PRIMARY_KEYS =
      Condition.of(1068, "42000", "Multiple primary key defined");
  public static final Condition NO_KEY_COLUMN =
      Condition.of(1072, "42000", "Key column '%s' doesn't exist in table");
  public static final Condition BAD_AUTO_COLUMN =
      Condition.of(
          1075,
          "42000",
          "Incorrect table definition; there can be only one auto column and it must be defined as a key");
  public static final Condition NO_TABLES = Condition.of(1096, "HY000", "No tables used");
  public static final Condition COLUMN_TWICE =
      Condition.of(1110, "42000", "Column '%s' specified twice");
  public static final Condition VALUE_COUNT =
      Condition.of(1136, "21S01", "Column count doesn't match value count at row %d");
  public static final Condition INVALID_NULL =
      Condition.of(1138, "22004", "Invalid use of NULL value");
  public static final Condition UNGROUPED_COLUMN =
      Condition.of(
          1140,
          "42000",
          "In aggregated query without GROUP BY, expression #%d of SELECT list contains nonaggregated column '%s'; this is incompatible with sql_mode=only_full_group_by");
  public static final Condition NO_SUCH_TABLE =
      Condition.of(1146, "42S02", "Table '%s' doesn't exist");
  public static final Condition NULLABLE_PRIMARY_KEY =
      Condition.of(
          1171,
          "42000",
          "All parts of a PRIMARY KEY must be NOT NULL; if you need NULL in a key, use UNIQUE instead");
  public static final Condition UNION_COLUMN_COUNT =
      Condition.of(1222, "21000", "The used SELECT statements have a different number of columns");
  public static final Condition BAD_VARIABLE_VALUE =
      Condition.of(1231, "42000", "Variable '%s' can't be set to the value of '%.200s'");
  public static final Condition BAD_VARIABLE_TYPE =
      Condition.of(1232, "42000", "Incorrect argument type to variable '%s'");
  public static final Condition TOO_FEW_FIELDS =
      Condition.strict(1261, "01000", "Row %d doesn't contain data for all columns");
  public static final Condition TOO_MANY_FIELDS =
      Condition.strict(
          1262,
          "01000",
          "Row %d was truncated; it contained more data than there were input columns");
  public static final Condition NULL_TO_NOT_NULL =
      Condition.strict(
          1263,
          "22004",
          "Column set to default value; NULL supplied to NOT NULL column '%s' at row %d");
  public static final Condition DATA_TRUNCATED =
      Condition.strict(1265, "01000", "Data truncated for column '%s' at row %d");
  public static final Condition VARIABLE_CLIPPED =
      Condition.of(1292, "22007", "Truncated incorrect %s value: '%s'");
  public static final Condition INCORRECT_MOMENT =
      Condition.strict(1292, "22007", "Incorrect %s value: '%s' for column '%s' at row %d");
  public static final Condition NO_DEFAULT =
      Condition.strict(1364, "HY000", "Field '%s' doesn't have a default value");
  public static final Condition DATA_TOO_LONG =
      Condition.strict(1406, "22001", "Data too long for column '%s' at row %d");
  public static final Condition WIDTH_TOO_BIG =
      Condition.of(1439, "42000", "Display width out of range for column '%s' (max = %d)");
  public static final Condition SEQUENCE_EXHAUSTED =
      Condition.of(1467, "HY000", "Failed to read auto-increment value from storage engine");
  public static final Condition DEPRECATED = Condition.of(1681, "HY000", "%s");
  public static final Condition DUPLICATE_INDEX =
      Condition.of(
          1831,
          "HY000",
          "Duplicate index '%s' defined on the table '%s'. This is deprecated and will be disallowed in a future release.");
  public static final Condition INVALID_SIZE =
      Condition.of(3013, "HY000", "Invalid size for column '%s'.");
  public static final Condition AGGREGATE_IN_ORDER =
      Condition.of(
          3029,
          "HY000",
          "Expression #%d of ORDER BY contains aggregate function and applies to the result of a non-aggregated query");
  public static final Condition FLOAT_AUTO_INCREMENT =
      Condition.of(
          3856,
          "HY000",
          "AUTO_INCREMENT support for FLOAT/DOUBLE columns is deprecated and will be removed in a future release. Consider removing AUTO_INCREMENT from column '%s'.");
  public static final Condition MIXED_ENGINES =
      Condition.of(
          6414,
          "HY000",
          "Combining the storage engines %1$s and %2$s is deprecated, but the statement or transaction updates both the %1$s table %3$s and the %2$s table %4$s.");

  private StatementCondition() {}
}
