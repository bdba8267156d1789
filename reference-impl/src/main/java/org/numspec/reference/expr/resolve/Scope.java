package org.numspec.reference.expr.resolve;

import org.numspec.reference.diagnostics.ExpressionCondition;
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

  /** Hears of each aggregate in the clause. By default none is allowed. */
  default void aggregate(Aggregate aggregate) {
    throw ExpressionCondition.MISPLACED_AGGREGATE.error();
  }
}
