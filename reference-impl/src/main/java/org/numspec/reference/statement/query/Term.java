package org.numspec.reference.statement.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.statement.query.from.Field;
import org.numspec.reference.syntax.Node;

/**
 * An expression of the select list, GROUP BY or ORDER BY.
 *
 * @param read what the later clauses and the consumer read, which a temporary table may serve
 * @param aggregated whether it holds an aggregate
 * @param loose the columns that it reads outside aggregates
 */
record Term(
    Node node,
    String name,
    Expr expr,
    Expr read,
    boolean aggregated,
    List<Field> loose,
    @Nullable Integer width) {

  /** The column, if the term is nothing else. */
  @Nullable Field field() {
    return node instanceof Node.Name && loose.size() == 1 ? loose.get(0) : null;
  }
}
