package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.Kind;

/** MIN and MAX, which keep their operand's type. */
final class Bound extends Aggregate {
  private final Ordering ordering;
  private @Nullable Object best;

  Bound(Context context, Node.Aggregate node, Expr operand) {
    super(context, node, operand.type(), operand);
    this.ordering = Ordering.of(context, List.of(operand));
  }

  @Override
  public void accumulate() {
    Object key = ordering.key(argument());
    if (key != null
        && (best == null
            || Integer.signum(ordering.compare(key, best)) == (fold() == Node.Fold.MIN ? -1 : 1))) {
      best = key;
    }
  }

  @Override
  @Nullable Object compute() {
    return type().kind() == Kind.INTEGER && best instanceof BigDecimal exact
        ? Long.valueOf(exact.longValue())
        : best;
  }
}
