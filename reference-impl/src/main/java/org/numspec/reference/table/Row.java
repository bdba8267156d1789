package org.numspec.reference.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row's stored values. A row in a table is never changed: an update replaces it. */
public final class Row {
  private final @Nullable Object[] values;

  /** Its place in its table. */
  int slot;

  public Row(List<@Nullable Object> values) {
    this.values = new Object[values.size()];
    for (int i = 0; i < this.values.length; i++) {
      this.values[i] = values.get(i);
    }
  }

  private Row(Row other) {
    this.values = other.values.clone();
  }

  public Row copy() {
    return new Row(this);
  }

  public @Nullable Object get(int column) {
    return values[column];
  }

  public void set(int column, @Nullable Object value) {
    values[column] = value;
  }

  public boolean hasSameValues(Row other) {
    return Arrays.equals(values, other.values);
  }
}
