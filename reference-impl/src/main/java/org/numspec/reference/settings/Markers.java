package org.numspec.reference.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.type.SqlType;

/**
 * The {@code ?} markers of a prepared statement: the type that each was given when the statement
 * was prepared, and its value in one execution.
 */
public final class Markers {
  public static final Markers NONE = new Markers(0);

  private final @Nullable SqlType[] types;
  private @Nullable List<Value> values;

  public Markers(int count) {
    this.types = new SqlType[count];
  }

  public int count() {
    return types.length;
  }

  /** Whether the statement is being prepared, so that there are no values yet. */
  public boolean areUnbound() {
    return values == null;
  }

  public void bind(List<Value> bound) {
    values = List.copyOf(bound);
  }

  public Value value(int index) {
    return values == null ? Value.NULL : values.get(index);
  }

  /** Null where nothing around the marker gave it a type. */
  public @Nullable SqlType type(int index) {
    return types[index];
  }

  public void setType(int index, @Nullable SqlType type) {
    types[index] = type;
  }
}
