package org.numspec.reference.settings;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.type.SqlType;

/**
 * The {@code ?} markers of a prepared statement: the type that each was given when the statement
 * was prepared, and its value in one execution.
 */
public final class Markers {
  public static final Markers NONE = new Markers(0);

  /** Those of a statement that a client prepared, and that has none. */
  public static final Markers NONE_FROM_CLIENT = new Markers(0);

  static {
    NONE_FROM_CLIENT.bind(List.of(), false);
  }

  private final @Nullable SqlType[] types;
  private @Nullable List<Value> values;
  private final BitSet pinned = new BitSet();
  private boolean fromVariables;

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

  public void bind(List<Value> bound, boolean variables) {
    values = List.copyOf(bound);
    fromVariables = variables;
  }

  /** Whether the values came from EXECUTE ... USING rather than from a client. */
  public boolean areFromVariables() {
    return fromVariables;
  }

  /** Whether a client prepared the statement, and so reads its rows in the binary protocol. */
  public boolean sendBinaryRows() {
    return values != null && !fromVariables;
  }

  public Value value(int index) {
    return values == null ? Value.NULL : values.get(index);
  }

  /** Null where nothing around the marker gave it a type. */
  public @Nullable SqlType type(int index) {
    return types[index];
  }

  /** The marker keeps its type whatever its values are. */
  public void pin(int index) {
    pinned.set(index);
  }

  public boolean isPinned(int index) {
    return pinned.get(index);
  }

  public void setType(int index, @Nullable SqlType type) {
    types[index] = type;
  }
}
