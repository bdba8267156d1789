package org.numspec.reference.expr.aggregate;

import java.util.List;
import java.util.Locale;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** An aggregate function. The statement feeds it each row, and then reads it as any expression. */
public abstract class Aggregate extends Computed {
  final Node.Aggregate node;

  Aggregate(Context context, Node.Aggregate node, SqlType type, Expr operand) {
    super(
        context,
        node.fold().isExtreme()
                || type.kind() == Kind.TEXT
                || !context.has(ConversionTrait.SOME_NUMBERS_ARE_BINARY)
            ? type
            : type.withCharset(Charset.BYTES),
        List.of(operand));
    this.node = node;
  }

  /** Another over the same operand, which has seen no row. */
  public abstract Aggregate fresh();

  /** Does what storing the state in a temporary table does, and tells whether that changed it. */
  public boolean roundState() {
    return false;
  }

  /** Whether a temporary table keeps the value itself, and not what it is computed from. */
  public final boolean isItsOwnState() {
    return fold().isExtreme() || fold() == Node.Fold.SUM || type().kind() == Kind.INTEGER;
  }

  /** Whether it has to remember the values that it has seen. */
  public final boolean isDistinct() {
    return node.distinct() && !fold().isExtreme();
  }

  /**
   * Does what a server does once, before it reads any row, if the operand is {@code fixed} by then.
   */
  public void plan(boolean fixed) {}

  /** Takes in the current row. */
  public abstract void accumulate();

  public final Node.Fold fold() {
    return node.fold();
  }

  /** Whether one row gives the same answer as any number of rows. */
  public final boolean isSettledByOneRow() {
    return fold().isExtreme() && argument().isConstant();
  }

  public final Expr argument() {
    return operand(0);
  }

  @Override
  public final boolean isConstant() {
    return false;
  }

  @Override
  public boolean isNullable() {
    return fold() != Node.Fold.COUNT;
  }

  @Override
  public final String sql() {
    return name() + (isDistinct() ? "(distinct " : "(") + argument().sql() + ")";
  }

  /** What messages call the function. */
  String name() {
    return fold().name().toLowerCase(Locale.ROOT);
  }
}
