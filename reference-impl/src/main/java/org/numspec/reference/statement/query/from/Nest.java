package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.List;
import org.numspec.reference.expr.Expr;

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

  public void absorb(Nest other) {
    tables.addAll(other.tables);
    optional.addAll(other.optional);
    conditions.addAll(other.conditions);
  }
}
