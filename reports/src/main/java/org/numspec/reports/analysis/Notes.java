package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Skip;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.text.Text;

/** The sentences that stand beside a target's scores in every format. */
final class Notes {
  private static final int REASONS = 8;

  private final TargetAnalysis target;
  private final List<String> notes = new ArrayList<>();

  private Notes(TargetAnalysis target) {
    this.target = target;
  }

  static List<String> of(TargetAnalysis target) {
    TargetInfo info = target.info();
    Notes notes = new Notes(target);
    Stream.of(info.problem(), info.pairingNote())
        .filter(Objects::nonNull)
        .forEach(notes.notes::add);
    notes.notes.addAll(info.notes());
    if (info.ignoring(Set.of()).contains(Aspect.WARNINGS)) {
      notes.notes.add(
          (info.capabilities().contains("warnings") ? "Its oracle" : "It")
              + " reports no warnings, so warnings were not compared.");
    }
    notes.count(each -> each.judgement().broke(), "It crashed or hung in %s.");
    notes.unchecked();
    notes.otherReleases();
    notes.count(
        each -> each.judgement().lastDigit(),
        "In %s only a last digit differs, which depends on the C library and is forgiven.");
    if (!info.reference() && target.tally().covered() > 0) {
      notes.apart();
    }
    return notes.notes.stream().map(note -> note.endsWith(".") ? note : note + ".").toList();
  }

  private void unchecked() {
    Map<String, Integer> reasons = new TreeMap<>();
    for (Finding finding : target.findings()) {
      Skip skip = finding.judgement().skip();
      if (skip != null && skip != Skip.OUT_OF_SCOPE) {
        reasons.merge(skip == Skip.CAPABILITY ? finding.cause() : skip.label(), 1, Integer::sum);
      } else if (finding.judgement().lost()) {
        reasons.merge("never finished", 1, Integer::sum);
      }
    }
    if (!reasons.isEmpty()) {
      List<String> parts =
          reasons.entrySet().stream()
              .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
              .map(each -> Text.number(each.getValue()) + " (" + each.getKey() + ")")
              .toList();
      notes.add(
          "Not checked: %s of the %s in scope: %s%s."
              .formatted(
                  Text.number(target.tally().inScope() - target.tally().covered()),
                  Text.count(target.tally().inScope(), "scenario"),
                  String.join(", ", parts.subList(0, Math.min(parts.size(), REASONS))),
                  parts.size() > REASONS ? ", ..." : ""));
    }
  }

  private void otherReleases() {
    Set<String> releases = new TreeSet<>();
    target.findings().stream()
        .map(each -> each.judgement().like())
        .filter(Objects::nonNull)
        .forEach(releases::add);
    for (String release : releases) {
      Predicate<Finding> alike = each -> release.equals(each.judgement().like());
      String does = "it answers as " + release.replace("%", "%%") + " does";
      count(
          alike.and(each -> each.judgement().expected()),
          "In %s " + does + ", which conforms at its version.");
      count(alike.and(each -> !each.judgement().expected()), "In %s that it fails, " + does + ".");
    }
  }

  private void apart() {
    List<String> copied = new ArrayList<>();
    for (Basis basis : List.of(Basis.BUG, Basis.INCIDENTAL)) {
      Tally tally = target.basis(basis);
      if (tally.scored() > 0) {
        copied.add(
            "%s of %s on %s"
                .formatted(
                    Text.number(tally.passing(Level.MESSAGES)),
                    Text.count(tally.scored(), "scenario"),
                    basis.title));
      }
    }
    if (!copied.isEmpty()) {
      notes.add("Scored apart: it copies " + String.join(", and ", copied) + ".");
    }
    count(
        each -> each.judgement().gaveRightAnswer(),
        "It gives the right answer where MySQL has a bug, in %s.");
    count(Finding::followsManual, "It follows the manual where MySQL drifts, in %s.");
  }

  private void count(Predicate<Finding> which, String sentence) {
    long count = target.findings().stream().filter(which).count();
    if (count > 0) {
      notes.add(sentence.formatted(Text.count(count, "scenario")));
    }
  }
}
