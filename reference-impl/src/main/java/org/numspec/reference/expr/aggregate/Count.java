package org.numspec.reference.expr.aggregate;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.SqlType;

/** COUNT. */
public final class Count extends Aggregate {
  private final Ordering ordering;
  private final @Nullable Set<Object> seen;
  private long count;

  public Count(Context context, Node.Aggregate node, Expr operand) {
    super(context, node, SqlType.integer(false, SqlType.BIGINT_LENGTH), operand);
    this.ordering = Ordering.of(context, List.of(operand));
    this.seen = node.distinct() ? new TreeSet<>(ordering::compare) : null;
  }

  @Override
  public Aggregate fresh() {
    return new Count(context, node, argument());
  }

  @Override
  public void accumulate() {
    if (seen == null) {
      count += argument().turnsOutNull() ? 0 : 1;
    } else {
      Object key = ordering.key(argument());
      count += key != null && seen.add(key) ? 1 : 0;
    }
  }

  @Override
  protected Object compute() {
    return count;
  }
}
