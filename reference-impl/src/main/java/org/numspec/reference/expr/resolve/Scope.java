package org.numspec.reference.expr.resolve;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.syntax.Node;

/** What names mean in one clause of a statement. */
public interface Scope {
  /** The column of that name; an unknown one is an {@link SqlError}. */
  Expr column(Node.Name name);

  /** The same, for a name inside an aggregate's argument. */
  default Expr columnInAggregate(Node.Name name) {
    return column(name);
  }

  /** What names mean inside an aggregate's argument, where another aggregate is refused. */
  default Scope insideAggregate() {
    return this::columnInAggregate;
  }

  /** Hears of each aggregate in the clause. By default none is allowed. */
  default void aggregate(Aggregate aggregate) {
    throw ExpressionCondition.MISPLACED_AGGREGATE.error();
  }

  /** What the clause reads in place of an aggregate that it holds. */
  default Expr reading(Aggregate aggregate) {
    aggregate(aggregate);
    return aggregate;
  }

  /** What the clause has ready for this node, so that it need not be resolved. */
  default @Nullable Expr substitute(Node node) {
    return null;
  }

  /** A subquery, or a test of one. */
  default Expr subquery(Node node) {
    throw new UnsupportedSql("a subquery in this place");
  }
}
