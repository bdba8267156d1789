package org.numspec.reference.statement.query.from;

import java.util.List;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.syntax.Node;

/** An expression of a merged query on the inner side of an outer join: NULL if no row is found. */
public final class OptionalValue extends Reference {
  private final Relation witness;
  private final Expr absent;

  public OptionalValue(Expr value, Relation witness) {
    super(List.of(value, witness.column(0)));
    this.witness = witness;
    this.absent = Literal.of(context, new Node.Literal(Node.Form.NULL, "NULL"));
  }

  @Override
  protected Expr current() {
    return witness.row() == null ? absent : operand(0);
  }
}
