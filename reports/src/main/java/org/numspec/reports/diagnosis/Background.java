package org.numspec.reports.diagnosis;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Counts the scenarios that went right, by subject: the evidence against blaming that subject. */
final class Background {
  private static final int HARMS = Harm.values().length;

  private final int[] scenarios = new int[HARMS];
  private final Map<Subject, int[]> bySubject = new HashMap<>();

  /** A scenario went right in every way that is graver than its own harm. */
  void add(Set<Subject> subjects, Harm own) {
    count(scenarios, own);
    subjects.forEach(
        subject -> count(bySubject.computeIfAbsent(subject, key -> new int[HARMS]), own));
  }

  int free(Harm of) {
    return scenarios[of.ordinal()];
  }

  int free(Harm of, Subject subject) {
    int[] counts = bySubject.get(subject);
    return counts == null ? 0 : counts[of.ordinal()];
  }

  private static void count(int[] counts, Harm own) {
    for (int harm = 0; harm < own.ordinal(); harm++) {
      counts[harm]++;
    }
  }
}
