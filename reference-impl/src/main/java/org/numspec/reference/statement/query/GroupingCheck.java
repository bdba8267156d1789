package org.numspec.reference.statement.query;

import java.util.List;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Dependence;
import org.numspec.reference.statement.query.from.Field;
import org.numspec.reference.util.Lists;

/**
 * ONLY_FULL_GROUP_BY: whatever is not aggregated must have one value for each row of the result.
 */
final class GroupingCheck {
  private GroupingCheck() {}

  static void run(Context context, SelectBlock block, List<Term> order) {
    if (block.isGrouped()) {
      Dependence known =
          new Dependence(context, block.nest(), Lists.map(block.groups(), Term::expr));
      check(block, known, block.items(), "SELECT list");
      if (block.hasGroupBy()) {
        check(block, known, order, "ORDER BY clause");
      }
    }
    // Rows that show all of their group's keys are distinct as they are.
    boolean distinctAnyway =
        block.isGrouped()
            && Lists.all(
                block.groups(), key -> Lists.any(block.items(), item -> item.expr() == key.expr()));
    if (block.written().distinct() && !distinctAnyway) {
      checkDistinct(block.items(), order);
    }
  }

  private static void check(SelectBlock block, Dependence known, List<Term> terms, String clause) {
    Condition fault =
        block.hasGroupBy() ? QueryCondition.NOT_IN_GROUP : QueryCondition.NOT_AGGREGATED;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (Lists.any(block.groups(), key -> Dependence.areSame(key.expr(), term.expr()))) {
        continue;
      }
      for (Field field : term.loose()) {
        if (!known.determines(field.expr())) {
          throw fault.error(i + 1, clause, field.label());
        }
      }
    }
  }

  private static void checkDistinct(List<Term> items, List<Term> order) {
    for (int i = 0; i < order.size(); i++) {
      Term key = order.get(i);
      if (items.contains(key)) {
        continue;
      }
      if (Nodes.hasAggregate(key.node())) {
        throw QueryCondition.ORDER_AGGREGATE_NOT_SELECTED.error(i + 1);
      }
      for (Field field : key.loose()) {
        if (!Lists.any(items, item -> item.expr() == field.expr())) {
          throw QueryCondition.ORDER_NOT_SELECTED.error(i + 1, field.label());
        }
      }
    }
  }
}
