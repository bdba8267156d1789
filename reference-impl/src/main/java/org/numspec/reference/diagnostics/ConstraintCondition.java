package org.numspec.reference.diagnostics;

/** What generated columns, CHECK constraints and foreign keys can report. */
public enum ConstraintCondition implements Condition {
  FOREIGN_KEY_REFUSED(1215, "HY000", "Cannot add foreign key constraint"),
  TABLE_IS_PARENT(
      1217, "23000", "Cannot delete or update a parent row: a foreign key constraint fails"),
  ROW_IS_PARENT(
      1451,
      "23000",
      "Cannot delete or update a parent row: a foreign key constraint fails (%.192s)"),
  NO_PARENT_ROW(
      1452, "23000", "Cannot add or update a child row: a foreign key constraint fails (%.192s)"),
  KEY_NEEDED(1553, "HY000", "Cannot drop index '%s': needed in a foreign key constraint"),
  CANNOT_TRUNCATE(
      1701, "42000", "Cannot truncate a table referenced in a foreign key constraint (%.192s)"),
  NO_PARENT_KEY(
      1822,
      "HY000",
      "Failed to add the foreign key constraint. Missing index for constraint '%s' in the referenced table '%s'"),
  NO_PARENT_TABLE(1824, "HY000", "Failed to open the referenced table '%s'"),
  GENERATED_VALUE_GIVEN(
      3105, "HY000", "The value specified for generated column '%s' in table '%s' is not allowed."),
  NOT_FOR_GENERATED(3106, "HY000", "'%s' is not supported for generated columns."),
  GENERATED_TOO_EARLY(
      3107, "HY000", "Generated column can refer only to generated columns defined prior to it."),
  GENERATED_DEPENDS(3108, "HY000", "Column '%s' has a generated column dependency."),
  GENERATED_FROM_SEQUENCE(
      3109, "HY000", "Generated column '%s' cannot refer to auto-increment column."),
  CANNOT_DROP_PARENT(
      3730,
      "HY000",
      "Cannot drop table '%s' referenced by a foreign key constraint '%s' on table '%s'."),
  DEFAULT_TOO_EARLY(
      3767,
      "HY000",
      "Default value expression of column '%s' cannot refer to a column defined after it if that column is a generated column or has an expression as default value."),
  INCOMPATIBLE_COLUMNS(
      3780,
      "HY000",
      "Referencing column '%s' and referenced column '%s' in foreign key constraint '%s' are incompatible."),
  CHECK_NOT_BOOLEAN(
      3812, "HY000", "An expression of non-boolean type specified to a check constraint '%s'."),
  CHECK_OF_OTHER_COLUMN(3813, "HY000", "Column check constraint '%s' references other column."),
  CHECK_OF_SEQUENCE(
      3818, "HY000", "Check constraint '%s' cannot refer to an auto-increment column."),
  CHECK_VIOLATED(3819, "HY000", "Check constraint '%s' is violated."),
  CHECK_OF_NO_COLUMN(3820, "HY000", "Check constraint '%s' refers to non-existing column '%s'."),
  NO_SUCH_CHECK(3821, "HY000", "Check constraint '%s' is not found in the table."),
  CHECK_NAME_TAKEN(3822, "HY000", "Duplicate check constraint name '%s'."),
  NO_SUCH_CONSTRAINT(3940, "HY000", "Constraint '%s' does not exist."),
  CHECK_DEPENDS(
      3959,
      "HY000",
      "Check constraint '%s' uses column '%s', hence column cannot be dropped or renamed."),
  NO_UNIQUE_PARENT_KEY(
      6125,
      "HY000",
      "Failed to add the foreign key constraint. Missing unique key for constraint '%s' in the referenced table '%s'");

  private final int code;
  private final String sqlState;
  private final String pattern;

  ConstraintCondition(int code, String sqlState, String pattern) {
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
