package org.numspec.reference.diagnostics;

/** What generated columns, CHECK constraints and foreign keys can report. */
public final class ConstraintCondition {
  public static final Condition FOREIGN_KEY_REFUSED =
      Condition.of(1215, "HY000", "Cannot add foreign key constraint");
  public static final Condition TABLE_IS_PARENT =
      Condition.of(
          1217, "23000", "Cannot delete or update a parent row: a foreign key constraint fails");
  public static final Condition ROW_IS_PARENT =
      Condition.of(
          1451,
          "23000",
          "Cannot delete or update a parent row: a foreign key constraint fails (%.192s)");
  public static final Condition NO_PARENT_ROW =
      Condition.of(
          1452,
          "23000",
          "Cannot add or update a child row: a foreign key constraint fails (%.192s)");
  public static final Condition KEY_NEEDED =
      Condition.of(1553, "HY000", "Cannot drop index '%s': needed in a foreign key constraint");
  public static final Condition CANNOT_TRUNCATE =
      Condition.of(
          1701, "42000", "Cannot truncate a table referenced in a foreign key constraint (%.192s)");
  public static final Condition NO_PARENT_KEY =
      Condition.of(
          1822,
          "HY000",
          "Failed to add the foreign key constraint. Missing index for constraint '%s' in the referenced table '%s'");
  public static final Condition NO_PARENT_TABLE =
      Condition.of(1824, "HY000", "Failed to open the referenced table '%s'");
  public static final Condition GENERATED_VALUE_GIVEN =
      Condition.of(
          3105,
          "HY000",
          "The value specified for generated column '%s' in table '%s' is not allowed.");
  public static final Condition NOT_FOR_GENERATED =
      Condition.of(3106, "HY000", "'%s' is not supported for generated columns.");
  public static final Condition GENERATED_TOO_EARLY =
      Condition.of(
          3107,
          "HY000",
          "Generated column can refer only to generated columns defined prior to it.");
  public static final Condition GENERATED_DEPENDS =
      Condition.of(3108, "HY000", "Column '%s' has a generated column dependency.");
  public static final Condition GENERATED_FROM_SEQUENCE =
      Condition.of(3109, "HY000", "Generated column '%s' cannot refer to auto-increment column.");
  public static final Condition CANNOT_DROP_PARENT =
      Condition.of(
          3730,
          "HY000",
          "Cannot drop table '%s' referenced by a foreign key constraint '%s' on table '%s'.");
  public static final Condition DEFAULT_TOO_EARLY =
      Condition.of(
          3767,
          "HY000",
          "Default value expression of column '%s' cannot refer to a column defined after it if that column is a generated column or has an expression as default value.");
  public static final Condition INCOMPATIBLE_COLUMNS =
      Condition.of(
          3780,
          "HY000",
          "Referencing column '%s' and referenced column '%s' in foreign key constraint '%s' are incompatible.");
  public static final Condition CHECK_NOT_BOOLEAN =
      Condition.of(
          3812, "HY000", "An expression of non-boolean type specified to a check constraint '%s'.");
  public static final Condition CHECK_OF_OTHER_COLUMN =
      Condition.of(3813, "HY000", "Column check constraint '%s' references other column.");
  public static final Condition CHECK_OF_SEQUENCE =
      Condition.of(
          3818, "HY000", "Check constraint '%s' cannot refer to an auto-increment column.");
  public static final Condition CHECK_VIOLATED =
      Condition.of(3819, "HY000", "Check constraint '%s' is violated.");
  public static final Condition CHECK_OF_NO_COLUMN =
      Condition.of(3820, "HY000", "Check constraint '%s' refers to non-existing column '%s'.");
  public static final Condition NO_SUCH_CHECK =
      Condition.of(3821, "HY000", "Check constraint '%s' is not found in the table.");
  public static final Condition CHECK_NAME_TAKEN =
      Condition.of(3822, "HY000", "Duplicate check constraint name '%s'.");
  public static final Condition NO_SUCH_CONSTRAINT =
      Condition.of(3940, "HY000", "Constraint '%s' does not exist.");
  public static final Condition CHECK_DEPENDS =
      Condition.of(
          3959,
          "HY000",
          "Check constraint '%s' uses column '%s', hence column cannot be dropped or renamed.");
  public static final Condition NO_UNIQUE_PARENT_KEY =
      Condition.of(
          6125,
          "HY000",
          "Failed to add the foreign key constraint. Missing unique key for constraint '%s' in the referenced table '%s'");

  private ConstraintCondition() {}
}
