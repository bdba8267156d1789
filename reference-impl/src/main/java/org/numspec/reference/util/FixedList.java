package org.numspec.reference.util;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list that, unlike {@code List.of}, may hold null. It is never copied twice. */
public final class FixedList<T extends @Nullable Object> extends AbstractList<T>
    implements RandomAccess {
  private final @Nullable Object[] items;

  private FixedList(@Nullable Object[] items) {
    this.items = items;
  }

  public static <T extends @Nullable Object> List<T> copyOf(List<T> items) {
    return items instanceof FixedList<T> ? items : new FixedList<>(items.toArray());
  }

  public static <T extends @Nullable Object> List<T> of(T only) {
    return new FixedList<>(new @Nullable Object[] {only});
  }

  /** The caller gives the array up. */
  public static <T extends @Nullable Object> List<T> around(T[] items) {
    return new FixedList<>(items);
  }

  @Override
  @SuppressWarnings("unchecked")
  public T get(int index) {
    return (T) items[index];
  }

  @Override
  public int size() {
    return items.length;
  }
}
