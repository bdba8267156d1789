package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.List;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.util.Lists;

/**
 * Tables that are joined on equal terms, those that an outer join adds to them, and the conditions
 * on all of these.
 */
public record Nest(List<Relation> tables, List<Nest> optional, List<Expr> conditions) {
  public Nest() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** Every table, at any depth. */
  public List<Relation> relations() {
    List<Relation> all = new ArrayList<>(tables);
    optional.forEach(nest -> all.addAll(nest.relations()));
    return all;
  }

  /** Every condition, at any depth. */
  public List<Expr> allConditions() {
    List<Expr> all = new ArrayList<>(conditions);
    optional.forEach(nest -> all.addAll(nest.allConditions()));
    return all;
  }

  /** Makes an inner join of each outer join whose NULLs a condition here would refuse. */
  public void simplify() {
    for (int i = optional.size() - 1; i >= 0; i--) {
      Nest inner = optional.get(i);
      List<Expr> terms = WhereClause.termsOf(conditions);
      if (Lists.any(
          inner.tables,
          table ->
              Lists.any(
                  terms,
                  term ->
                      Lists.any(
                          Frame.cells(term),
                          cell ->
                              cell.relation() == table && Dependence.rejectsNull(term, cell))))) {
        inner.tables.forEach(Relation::require);
        absorb(optional.remove(i));
      }
    }
  }

  public void absorb(Nest other) {
    tables.addAll(other.tables);
    optional.addAll(other.optional);
    conditions.addAll(other.conditions);
  }
}
