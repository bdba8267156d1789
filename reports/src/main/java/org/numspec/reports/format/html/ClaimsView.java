package org.numspec.reports.format.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.numspec.reports.analysis.ClaimResult;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.model.Claim;
import org.numspec.reports.text.Text;

/** The claim-by-target table of {@code index.mustache}. */
final class ClaimsView {
  record Table(List<Total> totals, List<Section> sections) {}

  record Total(String name, String sentence) {}

  record Section(String title, List<Row> claims) {}

  record Row(String id, String text, boolean met, List<Cell> results) {}

  record Cell(String target, String grade, String label, String link) {}

  private ClaimsView() {}

  /** Holds the claims that some scenario of the run cites, in the ledger's order. */
  static Table of(RunAnalysis report) {
    Set<String> cited = new HashSet<>();
    report.run().scenarios().forEach(each -> cited.addAll(each.scenario().claims()));
    List<Map<String, ClaimResult>> results =
        report.targets().stream().map(ClaimResult::of).toList();
    Map<String, List<Row>> sections = new LinkedHashMap<>();
    for (Claim claim : report.run().claims()) {
      if (cited.contains(claim.id())) {
        List<Cell> cells =
            IntStream.range(0, results.size())
                .mapToObj(
                    i ->
                        cell(
                            report.targets().get(i),
                            claim,
                            results.get(i).getOrDefault(claim.id(), ClaimResult.NOT_RUN)))
                .toList();
        boolean met =
            cells.stream()
                .noneMatch(cell -> cell.grade.equals("bad") || cell.grade.equals("differs"));
        sections
            .computeIfAbsent(Text.oneLine(claim.section()), key -> new ArrayList<>())
            .add(new Row(Text.oneLine(claim.id()), Text.oneLine(claim.text()), met, cells));
      }
    }
    return new Table(
        IntStream.range(0, results.size())
            .mapToObj(
                i ->
                    new Total(
                        Text.oneLine(report.targets().get(i).name()),
                        ClaimResult.count(results.get(i).values())))
            .toList(),
        sections.entrySet().stream()
            .map(each -> new Section(each.getKey(), each.getValue()))
            .toList());
  }

  private static Cell cell(TargetAnalysis target, Claim claim, ClaimResult result) {
    String grade =
        switch (result.state()) {
          case NOT_RUN -> "none";
          case MET, FOLLOWS_MANUAL -> "ok";
          case DRIFTS -> "spec-drift";
          case VALUES_ONLY -> "differs";
          case NOT_MET -> "bad";
        };
    String share =
        result.holding() == result.ran()
            ? ""
            : " (" + result.holding() + " of " + result.ran() + " hold)";
    return new Cell(
        Text.oneLine(target.name()),
        grade,
        result.state().label + share,
        Links.scenarios("target", target.name(), "claim", claim.id(), "verdict", "all"));
  }
}
