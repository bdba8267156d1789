package org.numspec.reference.expr.aggregate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** COUNT. */
public final class Count extends Aggregate {
  private final Ordering ordering;
  private final Set<Object> seen = new HashSet<>();
  private @Nullable Boolean constantIsNull;
  private long count;

  public Count(Context context, Node.Aggregate node, Expr operand) {
    super(context, node, SqlType.integer(false, SqlType.BIGINT_LENGTH), operand);
    this.ordering = Ordering.of(context, List.of(operand));
  }

  @Override
  public Aggregate fresh() {
    Count fresh = new Count(context, node, argument());
    fresh.constantIsNull = constantIsNull;
    return fresh;
  }

  /** A constant has one distinct value or none, which a server finds out in advance. */
  @Override
  public void plan(boolean fixed) {
    if (node.distinct() && fixed) {
      constantIsNull = argument().isNull();
    }
  }

  @Override
  public void accumulate() {
    if (constantIsNull != null) {
      count = constantIsNull ? 0 : 1;
    } else if (node.distinct()) {
      Object key = ordering.key(argument());
      if (key instanceof BigDecimal exact && argument().type().kind() == Kind.DECIMAL) {
        // The values are kept in a column, without their hidden digits.
        key =
            Decimals.round(
                exact,
                Math.min(argument().type().scale(), Decimals.MAX_SCALE),
                RoundingMode.HALF_UP);
      }
      count += key != null && seen.add(ordering.hashKey(key)) ? 1 : 0;
    } else {
      count += argument().turnsOutNull() ? 0 : 1;
    }
  }

  @Override
  protected Object compute() {
    return count;
  }
}
