package org.numspec.reports.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Shares exhibits out among causes. Each round takes the suspect that best tells the unexplained
 * exhibits from the scenarios that went right, until none is left.
 */
final class Inquiry {
  /** One fault with many effects can be told only while it stands out, in the first rounds. */
  private static final int EARLY_ROUNDS = 4;

  /** Fewer exhibits than this are no pattern. */
  private static final int PATTERN = 3;

  /** Lacking every harm that a difference can have. */
  private static final Harm ANY = Harm.WORDING;

  /**
   * One thing to fix.
   *
   * @param typical the exhibits that its name is true of to the letter
   * @param sideEffect whether it would account for some other exhibit too
   */
  record Cause(
      String name, List<Exhibit> exhibits, Set<Exhibit> typical, Predicate<Exhibit> sideEffect) {}

  private record Trait(Subject subject, Harm harm) {}

  private final Set<Exhibit> open;
  private final Background background;

  private Inquiry(List<Exhibit> exhibits, Background background) {
    this.open = new LinkedHashSet<>(exhibits);
    this.background = background;
  }

  static List<Cause> of(List<Exhibit> exhibits, Background background) {
    Inquiry inquiry = new Inquiry(exhibits, background);
    List<Cause> causes = new ArrayList<>();
    while (!inquiry.open.isEmpty()) {
      Cause cause = inquiry.next(causes.size() < EARLY_ROUNDS);
      cause.exhibits().forEach(inquiry.open::remove);
      causes.add(cause);
    }
    return causes;
  }

  private Cause next(boolean early) {
    Suspect narrow = sharpened(best(narrowSuspects(early)).orElseThrow());
    boolean mayGrow = early && narrow.exhibits().size() >= PATTERN;
    Optional<Suspect> wide = mayGrow ? widen(narrow) : Optional.empty();
    Set<Exhibit> members = new LinkedHashSet<>(narrow.exhibits());
    wide.ifPresent(suspect -> members.addAll(suspect.exhibits()));
    Suspect named =
        wide.filter(
                each ->
                    narrow.exhibits().size() < members.size() * (narrow.sign() == null ? 0.8 : 0.4))
            .orElse(narrow);
    boolean dominant = mayGrow && members.size() >= 0.6 * open.size();
    Predicate<Exhibit> sideEffect = dominant ? sideEffects(named, members) : each -> false;
    open.stream().filter(sideEffect).forEach(members::add);
    if (members.size() > narrow.exhibits().size()) {
      rivalsOwn(narrow, members).forEach(members::remove);
    }
    // Wording has no graver effect, and one that was filed under it would go unseen.
    Predicate<Exhibit> worded = each -> each.harm == Harm.WORDING;
    if (named.exhibits().stream().allMatch(worded)) {
      members.removeIf(worded.negate());
      sideEffect = sideEffect.and(worded);
    }
    return new Cause(
        CauseNames.of(named, background),
        List.copyOf(members),
        Set.copyOf(CauseNames.typical(named)),
        sideEffect);
  }

  /** The exhibits of the next best suspect, if it mostly lies outside this cause: another fault. */
  private List<Exhibit> rivalsOwn(Suspect narrow, Set<Exhibit> members) {
    Set<Exhibit> taken = new HashSet<>(narrow.exhibits());
    Inquiry rest =
        new Inquiry(open.stream().filter(each -> !taken.contains(each)).toList(), background);
    return best(rest.narrowSuspects(true))
        .map(Suspect::exhibits)
        .filter(rivals -> rivals.stream().filter(members::contains).count() * 2 < rivals.size())
        .orElse(List.of());
  }

  /** A suspect that is not prominent gives way to a narrower one with most of its exhibits. */
  private Suspect sharpened(Suspect suspect) {
    Subject subject = suspect.subject();
    if (suspect.exhibits().size() * 2 >= open.size()
        || subject != null && subject.kind() != Subject.Kind.CIRCUMSTANCE) {
      return suspect;
    }
    Map<Suspect, List<Exhibit>> narrowest = new LinkedHashMap<>();
    for (Exhibit exhibit : suspect.exhibits()) {
      Suspect own =
          subject == null
              ? new Suspect(exhibit.firstProof(), null, List.of(), 0)
              : new Suspect(
                  null,
                  Circumstance.narrowest(exhibit.subjects, exhibit.harm).orElse(subject),
                  List.of(),
                  0);
      add(narrowest, own, exhibit);
    }
    return narrowest.entrySet().stream()
        .filter(each -> each.getValue().size() >= 0.7 * suspect.exhibits().size())
        .findFirst()
        .map(
            each ->
                new Suspect(
                    each.getKey().sign(), each.getKey().subject(), each.getValue(), suspect.gain()))
        .orElse(suspect);
  }

  /** Signs, and subjects with one harm. A stated subject is always among them. */
  private List<Suspect> narrowSuspects(boolean early) {
    Map<String, List<Exhibit>> bySign = new LinkedHashMap<>();
    Map<Trait, List<Exhibit>> byTrait = new LinkedHashMap<>();
    int[] failing = new int[Harm.values().length];
    for (Exhibit exhibit : open) {
      failing[exhibit.harm.ordinal()]++;
      exhibit.signs.stream().map(Sign::name).distinct().forEach(sign -> add(bySign, sign, exhibit));
      exhibit.subjects.forEach(subject -> add(byTrait, new Trait(subject, exhibit.harm), exhibit));
    }
    List<Suspect> suspects = new ArrayList<>();
    bySign.forEach(
        (sign, fitting) -> {
          List<Exhibit> proofs = fitting.stream().filter(each -> each.proves(sign)).toList();
          // What merely fits a fault is put down to it only where little else is wrong.
          boolean prominent =
              early && fitting.size() * 2 >= open.size() && proofs.size() * 2 >= fitting.size();
          List<Exhibit> exhibits = prominent ? fitting : proofs;
          if (!proofs.isEmpty()) {
            Harm harm = proofs.get(0).harm;
            int size = exhibits.size();
            double gain =
                Suspect.gain(
                    size, Math.max(size, failing[harm.ordinal()]), 0, background.free(harm));
            suspects.add(
                new Suspect(sign, null, exhibits, gain * Subject.Kind.CIRCUMSTANCE.weight));
          }
        });
    byTrait.forEach(
        (trait, exhibits) -> {
          int all = failing[trait.harm().ordinal()];
          int passing = background.free(trait.harm(), trait.subject());
          if (plausible(
              trait, exhibits.size(), passing, early && exhibits.size() * 3 >= open.size())) {
            double gain =
                Suspect.gain(exhibits.size(), all, passing, background.free(trait.harm()));
            suspects.add(
                new Suspect(null, trait.subject(), exhibits, gain * trait.subject().kind().weight));
          }
        });
    return suspects;
  }

  /** A construct that mostly works is to blame only where it is prominent among the failures. */
  private static boolean plausible(
      Trait trait, int failingWith, int passingWith, boolean prominent) {
    if (Circumstance.vague(trait.subject())) {
      return Circumstance.name(trait.subject(), trait.harm()).isPresent()
          && failingWith >= 9 * passingWith;
    }
    if (trait.subject().kind() == Subject.Kind.USE && failingWith < PATTERN) {
      return false;
    }
    return trait.subject().stated()
        || failingWith >= passingWith
        || failingWith >= PATTERN && prominent;
  }

  /** The subject that holds the suspect's exhibits and most of the others too, of whatever harm. */
  private Optional<Suspect> widen(Suspect narrow) {
    Map<Subject, List<Exhibit>> bySubject = new LinkedHashMap<>();
    open.forEach(exhibit -> exhibit.subjects.forEach(subject -> add(bySubject, subject, exhibit)));
    int size = narrow.exhibits().size();
    Subject own = narrow.subject();
    double least = 0.5 * gain(size, own == null ? 0 : background.free(ANY, own));
    List<Suspect> suspects = new ArrayList<>();
    bySubject.forEach(
        (subject, exhibits) -> {
          long kept =
              narrow.exhibits().stream().filter(each -> each.subjects.contains(subject)).count();
          double gain = gain(exhibits.size(), background.free(ANY, subject));
          if (!Circumstance.vague(subject)
              && kept >= 0.75 * size
              && exhibits.size() > kept
              && exhibits.size() >= 0.6 * open.size()
              && gain >= least) {
            suspects.add(
                new Suspect(
                    null, subject, exhibits, gain * exhibits.size() * subject.kind().weight));
          }
        });
    return best(suspects);
  }

  /**
   * Where one cause explains most of what is left, it also has effects that nothing gives away.
   * They show under the rules and claims that it is known to break, and in what its exhibits have
   * in common, unless a number there proves another fault.
   */
  private Predicate<Exhibit> sideEffects(Suspect cause, Set<Exhibit> members) {
    Map<Subject, List<Exhibit>> bySubject = new LinkedHashMap<>();
    members.forEach(member -> member.subjects.forEach(subject -> add(bySubject, subject, member)));
    Set<Subject> broken =
        bySubject.keySet().stream().filter(Subject::stated).collect(Collectors.toSet());
    Optional<Subject> common =
        bySubject.entrySet().stream()
            .filter(each -> each.getValue().size() >= 0.8 * members.size())
            .map(Map.Entry::getKey)
            .filter(
                subject ->
                    !Circumstance.vague(subject)
                        && background.free(ANY, subject) * 3 < background.free(ANY))
            .min(Comparator.comparingInt(subject -> background.free(ANY, subject)));
    return exhibit ->
        !Collections.disjoint(exhibit.subjects, broken)
            || exhibit.signs.stream().anyMatch(sign -> sign.name().equals(cause.sign()))
            || common.filter(exhibit.subjects::contains).isPresent()
                && (exhibit.harm.compareTo(Harm.NOTATION) > 0 || exhibit.firstProof().isEmpty());
  }

  private double gain(int failingWith, int passingWith) {
    return Suspect.gain(failingWith, open.size(), passingWith, background.free(ANY));
  }

  /** Of equals, the first. */
  private static Optional<Suspect> best(List<Suspect> suspects) {
    return suspects.stream().reduce((one, other) -> other.gain() > one.gain() ? other : one);
  }

  private static <K> void add(Map<K, List<Exhibit>> lists, K key, Exhibit exhibit) {
    lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(exhibit);
  }
}
