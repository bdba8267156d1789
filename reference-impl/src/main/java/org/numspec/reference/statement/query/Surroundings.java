package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.QueryBudget;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.QueryLimits;
import org.numspec.reference.table.Schema;

/**
 * What a query can see beyond its own FROM clause.
 *
 * @param outer the clause that it is a subquery of
 * @param common the tables of the WITH clauses around it
 * @param target the table that the statement changes, which a subquery must not read
 * @param tablesRead gathers the names of the tables that the statement's queries read
 * @param level how many queries are around it
 * @param depth how many operators are above it, at most
 */
record Surroundings(
    Context context,
    Schema schema,
    QueryBudget budget,
    Set<String> tablesRead,
    @Nullable Correlation outer,
    Map<String, CommonTable> common,
    Query.@Nullable TableName target,
    int level,
    int depth) {

  /** A table of WITH. If it is materialised, all its uses share the first one's rows. */
  record CommonTable(Query.Derived definition, Surroundings around, List<DerivedRows> rows) {}

  Surroundings {
    if (level > QueryLimits.NESTING) {
      throw new UnsupportedSql("queries nested deeper than " + QueryLimits.NESTING + " levels");
    }
    if (depth > Limits.DEPTH) {
      throw new UnsupportedSql("an expression more than " + Limits.DEPTH + " operators deep");
    }
  }

  static Surroundings of(Context context, Schema schema, Query.@Nullable TableName target) {
    return new Surroundings(
        context, schema, new QueryBudget(), new HashSet<>(), null, Map.of(), target, 0, 0);
  }

  Surroundings inSubquery(Correlation clause, int operators) {
    return new Surroundings(
        context, schema, budget, tablesRead, clause, common, target, level + 1, depth + operators);
  }

  /** For a query in FROM, which is written where {@code definer} says. */
  Surroundings inDerived(Surroundings definer, @Nullable Correlation clause) {
    return new Surroundings(
        context, schema, budget, tablesRead, clause, definer.common, null, level + 1, depth);
  }

  /** For a view's query. What that reads is gathered in {@code read}. */
  Surroundings inView(Set<String> read) {
    return new Surroundings(context, schema, budget, read, null, Map.of(), null, level + 1, depth);
  }

  Surroundings with(List<Query.Derived> tables) {
    Surroundings sofar = this;
    Set<String> names = new HashSet<>();
    for (Query.Derived table : tables) {
      if (!names.add(table.alias())) {
        throw StatementCondition.TABLE_TWICE.error(table.alias());
      }
      Map<String, CommonTable> more = new HashMap<>(sofar.common);
      more.put(table.alias(), new CommonTable(table, sofar, new ArrayList<>()));
      sofar =
          new Surroundings(context, schema, budget, tablesRead, outer, more, target, level, depth);
    }
    return sofar;
  }
}
