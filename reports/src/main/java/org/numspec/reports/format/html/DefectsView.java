package org.numspec.reports.format.html;

import java.util.List;
import java.util.stream.Stream;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.defects.Bug;
import org.numspec.reports.defects.Drift;
import org.numspec.reports.defects.Editions;
import org.numspec.reports.defects.Reproduction;
import org.numspec.reports.model.Claim;
import org.numspec.reports.text.Text;

/** The spec drift and the bugs of MySQL, for {@code index.mustache}. */
final class DefectsView {
  record Kind(String title, String meaning, List<DriftCard> drifts) {}

  record DriftCard(
      Claim claim,
      List<Editions.Citation> citations,
      List<String> others,
      String verb,
      List<String> releases,
      List<String> holdsOn,
      boolean declared,
      Proof proof) {}

  record BugCard(String rule, List<String> releases, Proof proof) {}

  record Proof(String seenOn, String scenarios, String link, List<Script> scripts) {}

  record Script(String files, String sql) {}

  private DefectsView() {}

  static List<Kind> drifts(List<Drift> drifts) {
    return Stream.of(Drift.Kind.values())
        .map(
            kind ->
                new Kind(
                    kind.title,
                    kind.meaning,
                    drifts.stream()
                        .filter(each -> each.kind() == kind)
                        .map(DefectsView::card)
                        .toList()))
        .filter(kind -> !kind.drifts.isEmpty())
        .toList();
  }

  static List<BugCard> bugs(RunAnalysis report) {
    return Bug.of(report).stream()
        .map(
            bug ->
                new BugCard(
                    Text.oneLine(bug.rule()),
                    bug.releases(),
                    proof(
                        bug.builds(),
                        bug.scenarios(),
                        Links.scenarios("rule", Text.printable(bug.rule()), "verdict", "all"),
                        bug.scripts(),
                        "right answer")))
        .toList();
  }

  private static DriftCard card(Drift drift) {
    boolean real = drift.kind().drift();
    String link = Links.scenarios("claim", drift.claim().id(), "verdict", "spec-drift");
    return new DriftCard(
        drift.claim(),
        drift.citations(),
        real ? List.of() : drift.editions().others(),
        real ? "wrong on" : "fails on",
        drift.releases(),
        drift.holdsOn(),
        drift.declared(),
        proof(drift.builds(), drift.scenarios(), link, drift.scripts(), "manual"));
  }

  private static Proof proof(
      List<String> builds,
      long scenarios,
      String link,
      List<Reproduction> scripts,
      String authority) {
    return new Proof(
        Text.oneLine(String.join(", ", builds)),
        Text.count(scenarios, "scenario"),
        link,
        scripts.stream()
            .map(
                each ->
                    new Script(
                        Text.printable(String.join("\n", each.files())),
                        Text.printable(each.text(authority))))
            .toList());
  }
}
