package org.numspec.reference.diagnostics;

/** What joins, groups, subqueries and views can report. */
public final class QueryCondition {
  public static final Condition SORT_ABORTED = Condition.of(1028, "HY000", "Sort aborted: %s");
  public static final Condition AMBIGUOUS_COLUMN =
      Condition.of(1052, "23000", "Column '%s' in %s is ambiguous");
  public static final Condition NOT_IN_GROUP =
      Condition.of(
          1055,
          "42000",
          "Expression #%d of %s is not in GROUP BY clause and contains nonaggregated column '%s' which is not functionally dependent on columns in GROUP BY clause; this is incompatible with sql_mode=only_full_group_by");
  public static final Condition GROUP_ON_AGGREGATE =
      Condition.of(1056, "42000", "Can't group on '%.192s'");
  public static final Condition TARGET_IN_SUBQUERY =
      Condition.of(1093, "HY000", "You can't specify target table '%s' for update in FROM clause");
  public static final Condition NOT_AGGREGATED =
      Condition.of(
          1140,
          "42000",
          "In aggregated query without GROUP BY, expression #%d of %s contains nonaggregated column '%s'; this is incompatible with sql_mode=only_full_group_by");
  public static final Condition BAD_COLUMN_NAME =
      Condition.of(1166, "42000", "Incorrect column name '%.100s'");
  public static final Condition HINTED_KEY_MISSING =
      Condition.of(1176, "42000", "Key '%s' doesn't exist in table '%s'");
  public static final Condition LIMIT_IN_SUBQUERY =
      Condition.of(
          1235,
          "42000",
          "This version of MySQL doesn't yet support 'LIMIT & IN/ALL/ANY/SOME subquery'");
  public static final Condition SEVERAL_ROWS =
      Condition.of(1242, "21000", "Subquery returns more than 1 row");
  public static final Condition DERIVED_WITHOUT_ALIAS =
      Condition.of(1248, "42000", "Every derived table must have its own alias");
  public static final Condition TABLE_IN_UNION_ORDER =
      Condition.of(1250, "42000", "Table '%s' from one of the SELECTs cannot be used in %s");
  public static final Condition NOT_A_VIEW = Condition.of(1347, "HY000", "'%s' is not VIEW");
  public static final Condition VARIABLE_IN_VIEW =
      Condition.of(1351, "HY000", "View's SELECT contains a variable or parameter");
  public static final Condition VIEW_COLUMN_COUNT =
      Condition.of(
          1353, "HY000", "View's SELECT and view's field list have different column counts");
  public static final Condition DERIVED_COLUMN_COUNT =
      Condition.of(
          1353,
          "HY000",
          "In definition of view, derived table or common table expression, SELECT list and column names list have different column counts");
  public static final Condition VIEW_NOT_MERGED =
      Condition.of(
          1354,
          "HY000",
          "View merge algorithm can't be used here for now (assumed undefined algorithm)");
  public static final Condition INVALID_VIEW =
      Condition.of(
          1356,
          "HY000",
          "View '%s' references invalid table(s) or column(s) or function(s) or definer/invoker of view lack rights to use them");
  public static final Condition NO_CACHE_DEPRECATED =
      Condition.of(
          1681, "HY000", "'SQL_NO_CACHE' is deprecated and will be removed in a future release.");
  public static final Condition AGGREGATE_IN_UNION_ORDER =
      Condition.of(
          3028,
          "HY000",
          "Expression #%d of ORDER BY contains aggregate function and applies to a %s");
  public static final Condition ORDER_NOT_SELECTED =
      Condition.of(
          3065,
          "HY000",
          "Expression #%d of ORDER BY clause is not in SELECT list, references column '%s' which is not in SELECT list; this is incompatible with DISTINCT");
  public static final Condition ORDER_AGGREGATE_NOT_SELECTED =
      Condition.of(
          3066,
          "HY000",
          "Expression #%d of ORDER BY clause is not in SELECT list, contains aggregate function; this is incompatible with DISTINCT");

  private QueryCondition() {}
}
