package org.numspec.reference.statement.query;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.statement.query.from.Field;
import org.numspec.reference.statement.query.from.Names;
import org.numspec.reference.syntax.Node;

/** A clause whose names are the columns of its FROM clause, or else of the queries around it. */
class ColumnScope implements Scope {
  final Surroundings around;
  final Names names;
  final String clause;
  private final @Nullable Node root;

  /** The clause is what errors call the place; the root is its expression, if that is known. */
  ColumnScope(Surroundings around, Names names, String clause, @Nullable Node root) {
    this.around = around;
    this.names = names;
    this.clause = clause;
    this.root = root;
  }

  /** What the name means in this query itself. */
  @Nullable Expr own(Node.Name name) {
    Field field = names.find(name, clause);
    return field == null ? null : field.expr();
  }

  /** The same, when a subquery asks. */
  @Nullable Expr ownForSubquery(Node.Name name) {
    return own(name);
  }

  private @Nullable Expr orOuter(@Nullable Expr own, Node.Name name) {
    Correlation outer = around.outer();
    return own == null && outer != null ? outer.find(name) : own;
  }

  @Override
  public final Expr column(Node.Name name) {
    Expr found = orOuter(own(name), name);
    if (found == null) {
      throw ExpressionCondition.UNKNOWN_COLUMN.error(Names.written(name), clause);
    }
    return found;
  }

  @Override
  public Scope insideAggregate() {
    return new ColumnScope(around, names, clause, root);
  }

  @Override
  public Expr subquery(Node node) {
    Correlation correlation = new Correlation(name -> orOuter(ownForSubquery(name), name));
    return Subqueries.resolve(
        around.inSubquery(correlation, root == null ? 0 : Nodes.height(root)), this, node);
  }
}
