package org.numspec.reference.diagnostics;

/** What joins, groups, subqueries and views can report. */
public enum QueryCondition implements Condition {
  SORT_ABORTED(1028, "HY000", "Sort aborted: %s"),
  AMBIGUOUS_COLUMN(1052, "23000", "Column '%s' in %s is ambiguous"),
  NOT_IN_GROUP(
      1055,
      "42000",
      "Expression #%d of %s is not in GROUP BY clause and contains nonaggregated column '%s' which is not functionally dependent on columns in GROUP BY clause; this is incompatible with sql_mode=only_full_group_by"),
  GROUP_ON_AGGREGATE(1056, "42000", "Can't group on '%.192s'"),
  TARGET_IN_SUBQUERY(
      1093, "HY000", "You can't specify target table '%s' for update in FROM clause"),
  NOT_AGGREGATED(
      1140,
      "42000",
      "In aggregated query without GROUP BY, expression #%d of %s contains nonaggregated column '%s'; this is incompatible with sql_mode=only_full_group_by"),
  BAD_COLUMN_NAME(1166, "42000", "Incorrect column name '%.100s'"),
  HINTED_KEY_MISSING(1176, "42000", "Key '%s' doesn't exist in table '%s'"),
  LIMIT_IN_SUBQUERY(
      1235,
      "42000",
      "This version of MySQL doesn't yet support 'LIMIT & IN/ALL/ANY/SOME subquery'"),
  OPERAND_COLUMNS(1241, "21000", "Operand should contain %d column(s)"),
  SEVERAL_ROWS(1242, "21000", "Subquery returns more than 1 row"),
  DERIVED_WITHOUT_ALIAS(1248, "42000", "Every derived table must have its own alias"),
  TABLE_IN_UNION_ORDER(1250, "42000", "Table '%s' from one of the SELECTs cannot be used in %s"),
  NOT_A_VIEW(1347, "HY000", "'%s' is not VIEW"),
  VARIABLE_IN_VIEW(1351, "HY000", "View's SELECT contains a variable or parameter"),
  VIEW_COLUMN_COUNT(
      1353, "HY000", "View's SELECT and view's field list have different column counts"),
  DERIVED_COLUMN_COUNT(
      1353,
      "HY000",
      "In definition of view, derived table or common table expression, SELECT list and column names list have different column counts"),
  VIEW_NOT_MERGED(
      1354,
      "HY000",
      "View merge algorithm can't be used here for now (assumed undefined algorithm)"),
  INVALID_VIEW(
      1356,
      "HY000",
      "View '%s' references invalid table(s) or column(s) or function(s) or definer/invoker of view lack rights to use them"),
  NO_CACHE_DEPRECATED(
      1681, "HY000", "'SQL_NO_CACHE' is deprecated and will be removed in a future release."),
  AGGREGATE_IN_UNION_ORDER(
      3028, "HY000", "Expression #%d of ORDER BY contains aggregate function and applies to a %s"),
  ORDER_NOT_SELECTED(
      3065,
      "HY000",
      "Expression #%d of ORDER BY clause is not in SELECT list, references column '%s' which is not in SELECT list; this is incompatible with DISTINCT"),
  ORDER_AGGREGATE_NOT_SELECTED(
      3066,
      "HY000",
      "Expression #%d of ORDER BY clause is not in SELECT list, contains aggregate function; this is incompatible with DISTINCT");

  private final int code;
  private final String sqlState;
  private final String pattern;

  QueryCondition(int code, String sqlState, String pattern) {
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
