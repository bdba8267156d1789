package org.numspec.reference.expr.resolve;

import org.numspec.reference.expr.Expr;
import org.numspec.reference.syntax.Node;

/** What names mean in a statement that stores rows. */
public interface ChangeScope extends Scope {
  /** {@code VALUES(column)}. */
  Expr inserted(Node.Name column);

  /** {@code DEFAULT(column)}. */
  Expr defaultOf(Node.Name column);
}
