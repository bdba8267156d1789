package org.numspec.reference.util;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** For paths that most statements take: on a list of two, a stream costs ten times a loop. */
public final class Lists {
  private Lists() {}

  public static <T, R> List<R> map(List<T> items, Function<T, R> change) {
    List<R> changed = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      changed.add(change.apply(items.get(i)));
    }
    return changed;
  }

  public static <T> List<T> filter(List<T> items, Predicate<T> wanted) {
    List<T> kept = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      if (wanted.test(items.get(i))) {
        kept.add(items.get(i));
      }
    }
    return kept;
  }

  public static <T> boolean any(List<T> items, Predicate<T> test) {
    return has(items, test, true);
  }

  public static <T> boolean all(List<T> items, Predicate<T> test) {
    return !has(items, test, false);
  }

  private static <T> boolean has(List<T> items, Predicate<T> test, boolean answer) {
    for (int i = 0; i < items.size(); i++) {
      if (test.test(items.get(i)) == answer) {
        return true;
      }
    }
    return false;
  }
}
