package org.numspec.reports.verdict;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;

/** What is held against a target, of all that differs between its run and its reference's. */
final class Discrepancy {
  private final Execution reference;
  private final Execution own;
  private final Map<String, Execution> others;
  private final Set<Aspect> ignored;
  private final List<Difference> differences = new ArrayList<>();
  private final Map<Integer, Set<Part>> forgiven = new HashMap<>();
  private int lastCompared = Integer.MAX_VALUE;
  private boolean lastDigit;
  private @Nullable String likeNeighbour;

  /**
   * Compares two runs of a scenario.
   *
   * @param neighbour the release among {@code others} whose answers are as good as the reference's
   */
  Discrepancy(
      Execution reference,
      Execution own,
      Map<String, Execution> others,
      @Nullable String neighbour,
      Set<Aspect> ignored) {
    this.reference = reference;
    this.own = own;
    this.others = others;
    this.ignored = ignored;
    if (reference.observations().equals(own.observations())) {
      return;
    }
    List<Difference> all = Comparison.of(reference.observations(), own.observations(), ignored);
    int statements = Math.max(reference.observations().size(), own.observations().size());
    for (int i = 0; i < statements && i <= lastCompared; i++) {
      int statement = i;
      List<Difference> here = all.stream().filter(each -> each.statement() == statement).toList();
      List<Difference> left = here.isEmpty() ? here : unexcused(here, i, neighbour);
      if (here.isEmpty() ? hasAnotherCode(i) : left.isEmpty()) {
        forgiven.put(i, EnumSet.allOf(Part.class));
      } else {
        if (left.size() < here.size()) {
          Set<Part> excused = Likeness.wholeParts(here);
          excused.removeAll(Likeness.wholeParts(left));
          forgiven.put(i, excused);
        }
        differences.addAll(left);
        lastCompared = partsInSetup(i) ? i : lastCompared;
      }
    }
  }

  List<Difference> differences() {
    return List.copyOf(differences);
  }

  /** Whether an answer that is not the reference's was let through. */
  boolean forgaveSome() {
    return !forgiven.isEmpty();
  }

  boolean lastDigit() {
    return lastDigit;
  }

  List<FailedAssertion> referenceFailures() {
    return compared(reference);
  }

  /** A step cannot fail on an answer that is as good as one on which it holds. */
  List<FailedAssertion> failures() {
    List<FailedAssertion> shared = referenceFailures();
    return compared(own).stream()
        .filter(
            failure ->
                !isForgiven(failure)
                    || shared.stream().anyMatch(each -> each.statement() == failure.statement()))
        .toList();
  }

  /** The release that gives the target's answer wherever that is not the reference's. */
  @Nullable String like() {
    if (differences.isEmpty()) {
      return likeNeighbour;
    }
    return others.keySet().stream()
        .filter(release -> differences.stream().allMatch(it -> isLike(release, it.statement())))
        .findFirst()
        .orElse(null);
  }

  private List<FailedAssertion> compared(Execution execution) {
    return Judge.failures(execution, ignored).stream()
        .filter(failure -> failure.statement() <= lastCompared)
        .toList();
  }

  private boolean hasAnotherCode(int statement) {
    Answer actual = own.observations().get(statement).answer();
    return ignored.contains(Aspect.CODES)
        && !ErrorCodes.aligned(reference.observations().get(statement).answer(), actual)
            .equals(actual);
  }

  /** Of one statement's differences, those that neither a C library nor the neighbour explains. */
  private List<Difference> unexcused(
      List<Difference> all, int statement, @Nullable String neighbour) {
    List<Observation> model = reference.observations();
    if (likeness(reference, statement) == Likeness.DIFFERENT
        && neighbour != null
        && isLike(neighbour, statement)) {
      likeNeighbour = neighbour;
      return List.of();
    }
    if (statement >= model.size() || statement >= own.observations().size()) {
      return all;
    }
    Answer actual = own.observations().get(statement).answer();
    Execution other = neighbour == null ? null : others.get(neighbour);
    List<Difference> exact = Likeness.beyondLastDigit(model, statement, actual, ignored);
    List<Difference> left =
        Likeness.unlikeBoth(
            model, other == null ? List.of() : other.observations(), statement, actual, ignored);
    lastDigit |= exact.size() < all.size();
    likeNeighbour = left.size() < exact.size() ? neighbour : likeNeighbour;
    return left;
  }

  private boolean isForgiven(FailedAssertion failure) {
    return forgiven
        .getOrDefault(failure.statement(), Set.of())
        .contains(Part.of(failure, ignored).whole());
  }

  private boolean isLike(String release, int statement) {
    Execution other = others.get(release);
    return other != null && likeness(other, statement) != Likeness.DIFFERENT;
  }

  private Likeness likeness(Execution model, int statement) {
    return statement < own.observations().size()
        ? Likeness.of(
            model.observations(), statement, own.observations().get(statement).answer(), ignored)
        : Likeness.DIFFERENT;
  }

  /** Once a setup statement fails on one side only, the two no longer run the same test. */
  private boolean partsInSetup(int statement) {
    if (statement >= own.observations().size() || statement >= reference.observations().size()) {
      return false;
    }
    Observation actual = own.observations().get(statement);
    Answer expected = reference.observations().get(statement).answer();
    return actual.setup()
        && actual.answer() instanceof Answer.Failed != expected instanceof Answer.Failed;
  }
}
