package org.numspec.reference.diagnostics;

/** What defining and altering tables, and controlling their use, can report. */
public final class TableCondition {
  public static final Condition SCHEMA_EXISTS =
      Condition.of(1007, "HY000", "Can't create database '%s'; database exists");
  public static final Condition NO_TABLE_FILE =
      Condition.of(
          1017, "HY000", "Can't find file: './test/%s.frm' (errno: 2 - No such file or directory)");
  public static final Condition ENGINE_FAILED =
      Condition.of(1030, "HY000", "Got error 1 - 'Operation not permitted' from storage engine");
  public static final Condition NO_SUCH_OPTION =
      Condition.of(1031, "HY000", "Table storage engine for '%s' doesn't have this option");
  public static final Condition AMBIGUOUS_COLUMN =
      Condition.of(1052, "23000", "Column '%s' in field list is ambiguous");
  public static final Condition NAME_TOO_LONG =
      Condition.of(1059, "42000", "Identifier name '%.100s' is too long");
  public static final Condition KEY_TOO_LONG =
      Condition.of(1071, "42000", "Specified key was too long; max key length is %d bytes");
  public static final Condition COLUMN_TOO_LONG =
      Condition.of(
          1074,
          "42000",
          "Column length too big for column '%s' (max = %d); use BLOB or TEXT instead");
  public static final Condition BAD_PREFIX =
      Condition.of(
          1089,
          "HY000",
          "Incorrect prefix key; the used key part isn't a string, the used length is longer than the key part, or the storage engine doesn't support unique prefix keys");
  public static final Condition NO_COLUMNS_LEFT =
      Condition.of(
          1090, "42000", "You can't delete all columns with ALTER TABLE; use DROP TABLE instead");
  public static final Condition CANNOT_DROP =
      Condition.of(1091, "42000", "Can't DROP '%s'; check that column/key exists");
  public static final Condition READ_LOCKED =
      Condition.of(1099, "HY000", "Table '%s' was locked with a READ lock and can't be updated");
  public static final Condition NOT_LOCKED =
      Condition.of(1100, "HY000", "Table '%s' was not locked with LOCK TABLES");
  public static final Condition LARGE_DEFAULT =
      Condition.of(
          1101, "42000", "BLOB, TEXT, GEOMETRY or JSON column '%s' can't have a default value");
  public static final Condition NO_COLUMNS =
      Condition.of(1113, "42000", "A table must have at least 1 column");
  public static final Condition ROW_TOO_LARGE =
      Condition.of(
          1118,
          "42000",
          "Row size too large. The maximum row size for the used table type, not counting BLOBs, is 65535. This includes storage overhead, check the manual. You have to change some columns to TEXT or BLOBs");
  public static final Condition NO_LARGE_COLUMNS =
      Condition.of(1163, "42000", "The used table type doesn't support BLOB/TEXT columns");
  public static final Condition CANNOT_INDEX =
      Condition.of(1167, "42000", "The used storage engine can't index column '%s'");
  public static final Condition PREFIX_NEEDED =
      Condition.of(
          1170, "42000", "BLOB/TEXT column '%s' used in key specification without a key length");
  public static final Condition NO_DESCENDING_KEYS =
      Condition.of(
          1178, "42000", "The storage engine for the table doesn't support descending indexes");
  public static final Condition NOT_ROLLED_BACK =
      Condition.of(1196, "HY000", "Some non-transactional changed tables couldn't be rolled back");
  public static final Condition WRONG_USAGE =
      Condition.of(1221, "HY000", "Incorrect usage of %s and %s");

  public static final Condition BAD_ON_UPDATE =
      Condition.of(1294, "HY000", "Invalid ON UPDATE clause for '%s' column");
  public static final Condition PROGRAM_EXISTS =
      Condition.of(1304, "42000", "%s %s already exists");
  public static final Condition DOES_NOT_EXIST =
      Condition.of(1305, "42000", "%s %s does not exist");
  public static final Condition TRIGGER_EXISTS =
      Condition.of(1359, "HY000", "Trigger already exists");
  public static final Condition NO_SUCH_TRIGGER =
      Condition.of(1360, "HY000", "Trigger does not exist");
  public static final Condition EMPTY_PREFIX =
      Condition.of(1391, "HY000", "Key part '%s' length cannot be 0");
  public static final Condition NO_SUCH_DEFINER =
      Condition.of(1449, "HY000", "The user specified as a definer (%s) does not exist");
  public static final Condition ENGINE_LACKS_OPTION =
      Condition.of(
          1478, "HY000", "Table storage engine '%s' does not support the create option '%s'");
  public static final Condition EVENT_EXISTS =
      Condition.of(1537, "HY000", "Event '%s' already exists");
  public static final Condition NO_SUCH_EVENT = Condition.of(1539, "HY000", "Unknown event '%s'");
  public static final Condition CREATION_KEPT =
      Condition.of(
          1751, "HY000", "The creation of some temporary tables could not be rolled back.");
  public static final Condition DROP_KEPT =
      Condition.of(
          1752,
          "HY000",
          "Some temporary tables were dropped, but these operations could not be rolled back.");
  public static final Condition READ_ONLY =
      Condition.of(1792, "25006", "Cannot execute statement in a READ ONLY transaction.");
  public static final Condition UNKNOWN_ALGORITHM =
      Condition.of(1800, "HY000", "Unknown ALGORITHM '%s'");
  public static final Condition UNKNOWN_LOCK =
      Condition.of(1801, "HY000", "Unknown LOCK type '%s'");
  public static final Condition METHOD_REFUSED =
      Condition.of(1845, "0A000", "%s is not supported for this operation. Try %s.");
  public static final Condition METHOD_REFUSED_BECAUSE =
      Condition.of(1846, "0A000", "%s is not supported. Reason: %s. Try %s.");
  public static final Condition NO_HASH_KEYS =
      Condition.of(
          3502,
          "HY000",
          "This storage engine does not support the HASH index algorithm, storage engine default was used instead.");
  public static final Condition NATIONAL =
      Condition.of(
          3720,
          "HY000",
          "NATIONAL/NCHAR/NVARCHAR implies the character set UTF8MB3, which will be replaced by UTF8MB4 in a future release. Please consider using CHAR(x) CHARACTER SET UTF8MB4 in order to be unambiguous.");

  private TableCondition() {}
}
