package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.syntax.Node;

/** An inner query's view of the clause around it. It notes what the query reads from there. */
final class Correlation {
  private final Function<Node.Name, @Nullable Expr> clause;
  private final List<Expr> read = new ArrayList<>();

  Correlation(Function<Node.Name, @Nullable Expr> clause) {
    this.clause = clause;
  }

  @Nullable Expr find(Node.Name name) {
    Expr found = clause.apply(name);
    if (found != null) {
      read.add(found);
    }
    return found;
  }

  List<Expr> read() {
    return read;
  }
}
