package org.numspec.reference.diagnostics;

/** What defining and altering tables, and controlling their use, can report. */
public enum TableCondition implements Condition {
  SCHEMA_EXISTS(1007, "HY000", "Can't create database '%s'; database exists"),
  NO_TABLE_FILE(
      1017, "HY000", "Can't find file: './test/%s.frm' (errno: 2 - No such file or directory)"),
  ENGINE_FAILED(1030, "HY000", "Got error 1 - 'Operation not permitted' from storage engine"),
  NO_SUCH_OPTION(1031, "HY000", "Table storage engine for '%s' doesn't have this option"),
  AMBIGUOUS_COLUMN(1052, "23000", "Column '%s' in field list is ambiguous"),
  NAME_TOO_LONG(1059, "42000", "Identifier name '%.100s' is too long"),
  KEY_TOO_LONG(1071, "42000", "Specified key was too long; max key length is %d bytes"),
  COLUMN_TOO_LONG(
      1074, "42000", "Column length too big for column '%s' (max = %d); use BLOB or TEXT instead"),
  BAD_PREFIX(
      1089,
      "HY000",
      "Incorrect prefix key; the used key part isn't a string, the used length is longer than the key part, or the storage engine doesn't support unique prefix keys"),
  NO_COLUMNS_LEFT(
      1090, "42000", "You can't delete all columns with ALTER TABLE; use DROP TABLE instead"),
  CANNOT_DROP(1091, "42000", "Can't DROP '%s'; check that column/key exists"),
  READ_LOCKED(1099, "HY000", "Table '%s' was locked with a READ lock and can't be updated"),
  NOT_LOCKED(1100, "HY000", "Table '%s' was not locked with LOCK TABLES"),
  LARGE_DEFAULT(
      1101, "42000", "BLOB, TEXT, GEOMETRY or JSON column '%s' can't have a default value"),
  NO_COLUMNS(1113, "42000", "A table must have at least 1 column"),
  ROW_TOO_LARGE(
      1118,
      "42000",
      "Row size too large. The maximum row size for the used table type, not counting BLOBs, is 65535. This includes storage overhead, check the manual. You have to change some columns to TEXT or BLOBs"),
  NO_LARGE_COLUMNS(1163, "42000", "The used table type doesn't support BLOB/TEXT columns"),
  BAD_COLUMN_NAME(1166, "42000", "Incorrect column name '%.100s'"),
  CANNOT_INDEX(1167, "42000", "The used storage engine can't index column '%s'"),
  PREFIX_NEEDED(
      1170, "42000", "BLOB/TEXT column '%s' used in key specification without a key length"),
  NO_SUCH_KEY(1176, "42000", "Key '%s' doesn't exist in table '%s'"),
  NO_DESCENDING_KEYS(
      1178, "42000", "The storage engine for the table doesn't support descending indexes"),
  NOT_ROLLED_BACK(1196, "HY000", "Some non-transactional changed tables couldn't be rolled back"),
  WRONG_USAGE(1221, "HY000", "Incorrect usage of %s and %s"),
  FOREIGN_COLLATION(1253, "42000", "COLLATION '%s' is not valid for CHARACTER SET '%s'"),

  BAD_ON_UPDATE(1294, "HY000", "Invalid ON UPDATE clause for '%s' column"),
  PROGRAM_EXISTS(1304, "42000", "%s %s already exists"),
  DOES_NOT_EXIST(1305, "42000", "%s %s does not exist"),
  TRIGGER_EXISTS(1359, "HY000", "Trigger already exists"),
  NO_SUCH_TRIGGER(1360, "HY000", "Trigger does not exist"),
  EMPTY_PREFIX(1391, "HY000", "Key part '%s' length cannot be 0"),
  NO_SUCH_DEFINER(1449, "HY000", "The user specified as a definer (%s) does not exist"),
  ENGINE_LACKS_OPTION(
      1478, "HY000", "Table storage engine '%s' does not support the create option '%s'"),
  EVENT_EXISTS(1537, "HY000", "Event '%s' already exists"),
  NO_SUCH_EVENT(1539, "HY000", "Unknown event '%s'"),
  CREATION_KEPT(1751, "HY000", "The creation of some temporary tables could not be rolled back."),
  DROP_KEPT(
      1752,
      "HY000",
      "Some temporary tables were dropped, but these operations could not be rolled back."),
  READ_ONLY(1792, "25006", "Cannot execute statement in a READ ONLY transaction."),
  UNKNOWN_ALGORITHM(1800, "HY000", "Unknown ALGORITHM '%s'"),
  UNKNOWN_LOCK(1801, "HY000", "Unknown LOCK type '%s'"),
  METHOD_REFUSED(1845, "0A000", "%s is not supported for this operation. Try %s."),
  METHOD_REFUSED_BECAUSE(1846, "0A000", "%s is not supported. Reason: %s. Try %s."),
  NO_HASH_KEYS(
      3502,
      "HY000",
      "This storage engine does not support the HASH index algorithm, storage engine default was used instead."),
  NATIONAL(
      3720,
      "HY000",
      "NATIONAL/NCHAR/NVARCHAR implies the character set UTF8MB3, which will be replaced by UTF8MB4 in a future release. Please consider using CHAR(x) CHARACTER SET UTF8MB4 in order to be unambiguous.");

  private final int code;
  private final String sqlState;
  private final String pattern;

  TableCondition(int code, String sqlState, String pattern) {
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
