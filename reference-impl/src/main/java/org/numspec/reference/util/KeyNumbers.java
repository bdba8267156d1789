package org.numspec.reference.util;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * A number for each key. Long keys are kept in flat arrays: a map's nodes lie all over the heap, so
 * that a join of many rows would spend most of its time waiting for memory.
 */
public final class KeyNumbers {
  public static final int NONE = -1;

  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final Map<Object, Integer> others = new HashMap<>();
  private long[] keys = new long[Byte.SIZE];

  /** One more than the number, so that zero is a free slot. */
  private int[] numbers = new int[Byte.SIZE];

  private int size;

  public int get(Object key) {
    return key instanceof Long whole ? numbers[slot(whole)] - 1 : others.getOrDefault(key, NONE);
  }

  /** Gives the number that the key had before. No number is negative. */
  public int put(Object key, int number) {
    if (!(key instanceof Long whole)) {
      return Objects.requireNonNullElse(others.put(key, number), NONE);
    }
    int slot = slot(whole);
    int before = numbers[slot] - 1;
    keys[slot] = whole;
    numbers[slot] = number + 1;
    if (before == NONE && ++size > keys.length / 2) {
      grow();
    }
    return before;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) (key * GOLDEN_RATIO >>> Long.numberOfLeadingZeros(mask));
    while (numbers[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[2 * oldKeys.length];
    numbers = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldNumbers[i] != 0) {
        int slot = slot(oldKeys[i]);
        keys[slot] = oldKeys[i];
        numbers[slot] = oldNumbers[i];
      }
    }
  }
}
