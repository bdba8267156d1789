package org.numspec.reference.statement.query.temporary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.aggregate.Aggregate;

/** An average that is worked out from a temporary table's sum and count, by way of a double. */
public final class StoredAverage extends Computed {
  public StoredAverage(Aggregate average) {
    super(average.context, average.type(), List.of(average));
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
}
