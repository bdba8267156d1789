package org.numspec.reference.statement.query.temporary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** Makes keys that are equal for the rows that a temporary table takes for duplicates. */
public final class RowKey {
  private final List<Ordering> orderings;
  private final boolean mergesZeros;

  /** Rows that are {@code sorted} are compared by value, and others mostly by their bytes. */
  public RowKey(Context context, List<SqlType> types, boolean sorted) {
    this.orderings = Lists.map(types, type -> Ordering.of(context, type));
    this.mergesZeros = sorted || context.has(QueryTrait.UNION_MERGES_ZEROS);
  }

  public List<@Nullable Object> of(List<@Nullable Object> values) {
    List<@Nullable Object> key = new ArrayList<>(values.size());
    for (Object value : values) {
      boolean asItIs = value == null || value instanceof Double && !mergesZeros;
      key.add(asItIs ? value : orderings.get(key.size()).hashKey(Objects.requireNonNull(value)));
    }
    return key;
  }
}
