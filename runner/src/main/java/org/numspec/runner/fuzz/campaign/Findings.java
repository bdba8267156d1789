package org.numspec.runner.fuzz.campaign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import org.numspec.runner.fuzz.generate.FuzzCase;
import org.numspec.runner.fuzz.shrink.Shrinker;

/**
 * The cases that did not agree, grouped by cause. A cause is a symptom and the SQL constructs of a
 * minimal case that shows it; a later case with that symptom and those constructs is only counted.
 */
final class Findings {
  /** One example of a cause, and the number of the case that it came from. */
  static final class Cause {
    final long number;
    final FuzzCase example;
    final Trial trial;
    final boolean shrunk;
    final SortedSet<String> constructs;
    long count = 1;

    private Cause(long number, FuzzCase example, Trial trial, boolean shrunk) {
      this.number = number;
      this.example = example;
      this.trial = trial;
      this.shrunk = shrunk;
      this.constructs = example.constructs();
    }

    String title() {
      if (!shrunk) {
        return "Case " + number + ", not shrunk";
      }
      return constructs.isEmpty() ? "Plain SQL" : "With " + String.join(", ", constructs);
    }
  }

  private static final int MOST_BREAKAGES_KEPT = 20;

  private final Map<String, List<Cause>> bySymptom = new LinkedHashMap<>();
  private final Function<FuzzCase, Trial> judge;
  private long shrinkNanosLeft;

  Findings(Function<FuzzCase, Trial> judge, Duration shrinkTime) {
    this.judge = judge;
    this.shrinkNanosLeft = shrinkTime.toNanos();
  }

  void add(long number, FuzzCase found, Trial trial) {
    List<Cause> causes = bySymptom.computeIfAbsent(trial.symptom(), key -> new ArrayList<>());
    if (trial instanceof Trial.Broke) {
      // Shrinking would cost a restart or a timeout at every step.
      addBreakage(causes, new Cause(number, found, trial, false));
      return;
    }
    if (countAsKnown(causes, found)) {
      return;
    }
    if (shrinkNanosLeft > 0) {
      Cause cause = shrink(number, found, trial);
      if (!countAsKnown(causes, cause.example)) {
        causes.add(cause);
      }
    } else {
      keepShortest(causes, new Cause(number, found, trial, false));
    }
  }

  private static void addBreakage(List<Cause> causes, Cause added) {
    if (causes.size() < MOST_BREAKAGES_KEPT) {
      causes.add(added);
    } else {
      keepShortest(causes, added);
    }
  }

  private static boolean countAsKnown(List<Cause> causes, FuzzCase found) {
    Set<String> constructs = found.constructs();
    Optional<Cause> known =
        causes.stream()
            // A cause with no construct would otherwise explain every case with its symptom.
            .filter(cause -> cause.shrunk && cause.constructs.isEmpty() == constructs.isEmpty())
            .filter(cause -> constructs.containsAll(cause.constructs))
            .findFirst();
    known.ifPresent(cause -> cause.count++);
    return known.isPresent();
  }

  private Cause shrink(long number, FuzzCase found, Trial trial) {
    long deadline = System.nanoTime() + shrinkNanosLeft;
    Map<String, Trial> trials = new HashMap<>(Map.of(found.text(), trial));
    FuzzCase smallest =
        Shrinker.shrink(
            found,
            step -> {
              if (System.nanoTime() - deadline > 0) {
                return false;
              }
              Trial outcome = judge.apply(step);
              trials.put(step.text(), outcome);
              return outcome.symptom().equals(trial.symptom());
            });
    shrinkNanosLeft = deadline - System.nanoTime();
    Trial shown = Objects.requireNonNull(trials.get(smallest.text()));
    return new Cause(number, smallest, shown, shrinkNanosLeft > 0);
  }

  /** With no time left, each symptom keeps one more example, so that memory stays bounded. */
  private static void keepShortest(List<Cause> causes, Cause added) {
    Cause kept = causes.stream().filter(cause -> !cause.shrunk).findFirst().orElse(null);
    if (kept == null) {
      causes.add(added);
    } else if (kept.example.text().length() <= added.example.text().length()) {
      kept.count++;
    } else {
      added.count += kept.count;
      causes.set(causes.indexOf(kept), added);
    }
  }

  /** The causes of each symptom, the most frequent symptom first. */
  List<List<Cause>> groups() {
    return bySymptom.values().stream()
        .filter(causes -> !causes.isEmpty())
        .sorted(Comparator.comparingLong(causes -> -count(causes)))
        .toList();
  }

  static long count(List<Cause> causes) {
    return causes.stream().mapToLong(cause -> cause.count).sum();
  }
}
