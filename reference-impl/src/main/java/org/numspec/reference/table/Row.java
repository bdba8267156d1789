package org.numspec.reference.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row's stored values. A row in a table is never changed: an update replaces it. */
public final class Row {
  private final List<@Nullable Object> values;

  public Row(List<@Nullable Object> values) {
    this.values = new ArrayList<>(values);
  }

  public Row copy() {
    return new Row(values);
  }

  public @Nullable Object get(int column) {
    return values.get(column);
  }

  public void set(int column, @Nullable Object value) {
    values.set(column, value);
  }

  public boolean hasSameValues(Row other) {
    return values.equals(other.values);
  }
}
