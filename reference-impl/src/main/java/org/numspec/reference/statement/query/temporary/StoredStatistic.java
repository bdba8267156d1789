package org.numspec.reference.statement.query.temporary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.aggregate.Aggregate;

/**
 * An average or a variance that is worked out from a temporary table's sums, by way of a double.
 */
public final class StoredStatistic extends Computed {
  public StoredStatistic(Aggregate aggregate) {
    super(aggregate.context, aggregate.type(), List.of(aggregate));
  }

  @Override
  protected @Nullable Object compute() {
    return operand(0).value();
  }

  @Override
  public @Nullable Long integer() {
    Double value = real();
    return value == null ? null : realToInteger(value);
  }

  @Override
  public String sql() {
    return "???";
  }

  @Override
  public boolean isNull() {
    return compute() == null;
  }
}
