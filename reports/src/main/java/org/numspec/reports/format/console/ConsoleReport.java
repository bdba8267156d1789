package org.numspec.reports.format.console;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numspec.reports.analysis.Changes;
import org.numspec.reports.analysis.Drift;
import org.numspec.reports.analysis.Evidence;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.text.Text;
import org.numspec.reports.text.TextTable;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Verdict;

/** The report on standard output. Details come first, so that the summary stays on the screen. */
public final class ConsoleReport {
  /** Up to this many unexpected results on a target, each is shown in full. */
  private static final int FEW = 20;

  private static final int BRIEF_ROWS_PER_CAUSE = 50;
  private static final int CAUSES_IN_DETAIL = 200;
  private static final int CAUSES_IN_SUMMARY = 10;

  private record Count(String cause, int scenarios, String example) {}

  private final RunAnalysis report;
  private final StringBuilder out = new StringBuilder();

  private ConsoleReport(RunAnalysis report) {
    this.report = report;
  }

  public static String of(RunAnalysis report) {
    ConsoleReport console = new ConsoleReport(report);
    report.targets().forEach(console::details);
    console.drift();
    console.line("Summary: " + report.scope());
    report.targets().forEach(console::summary);
    console.changes();
    return console.out.append('\n').toString();
  }

  private void details(TargetAnalysis target) {
    if (target.unexpected() == 0) {
      return;
    }
    List<TargetAnalysis.Group> groups = target.groups();
    line(
        "=== "
            + target.name()
            + ": "
            + Text.count(target.unexpected(), "unexpected result")
            + (groups.size() > 1 ? " with " + groups.size() + " causes" : ""));
    line("");
    for (int i = 0; i < Math.min(groups.size(), CAUSES_IN_DETAIL); i++) {
      group(i + 1, groups.get(i), target.tally().red() <= FEW);
    }
    more("", groups.size() - CAUSES_IN_DETAIL, "more cause");
    if (!target.vanished().isEmpty()) {
      line(
          "--- vanished: the baseline lists "
              + Text.count(target.vanished().size(), "scenario")
              + " that the features no longer hold");
      target.vanished().stream().limit(BRIEF_ROWS_PER_CAUSE).forEach(id -> line("  " + id));
      more("  ", target.vanished().size() - BRIEF_ROWS_PER_CAUSE, "more scenario");
      line("");
    }
  }

  private void group(int number, TargetAnalysis.Group group, boolean allInFull) {
    List<Finding> findings = group.findings();
    line(
        "--- %s. %s (%s; %s)"
            .formatted(
                number,
                group.cause(),
                Text.count(findings.size(), "scenario"),
                group.labels(report.withBaseline())));
    // When a target breaks, every scenario after that has the same story.
    boolean broke = findings.get(0).verdict() == Verdict.ERROR;
    int inFull = allInFull && !broke ? findings.size() : 1;
    for (Finding finding : findings.subList(0, inFull)) {
      out.append(Evidence.of(finding, report.baseline(), report.withBaseline()));
      line("  rerun: " + report.rerun(finding));
      line("");
    }
    if (findings.size() > inFull) {
      int shown = Math.min(findings.size(), inFull + (broke ? 0 : BRIEF_ROWS_PER_CAUSE));
      for (Finding finding : findings.subList(inFull, shown)) {
        line(
            "  "
                + Evidence.brief(finding.judgement())
                + (report.withBaseline() ? "  [" + finding.standing().label() + "]" : ""));
      }
      more("  ", findings.size() - shown, "more scenario");
      line("");
    }
  }

  private void drift() {
    List<Drift> drifts = Drift.of(report);
    if (drifts.isEmpty()) {
      return;
    }
    line("Spec drift: the manual is wrong about " + Text.count(drifts.size(), "claim"));
    TextTable table = new TextTable(200);
    for (Drift drift : drifts) {
      table.add(
          List.of(
              drift.claim().id(),
              "on " + String.join(", ", drift.releases()),
              Text.count(drift.scenarios(), "scenario")
                  + (drift.declared() ? "" : ", undeclared")));
    }
    table.appendTo(out, "  ", "  ");
    line("");
  }

  private void summary(TargetAnalysis target) {
    TargetInfo info = target.info();
    String pairing =
        info.reference() || info.release().isEmpty() ? "" : ", against reference " + info.release();
    line("");
    line(
        target.name()
            + (info.version().isEmpty() ? "" : " (" + info.version() + pairing + ")")
            + ": "
            + target.state());
    target.notes().forEach(note -> line("  " + note));
    if (!target.findings().isEmpty()) {
      line("  " + target.tally().verdicts());
      line(
          "  "
              + Stream.of(Level.values())
                  .map(level -> level.title + " " + target.score(level))
                  .collect(Collectors.joining("   ")));
    }
    if (report.withBaseline() && !target.standings().isEmpty()) {
      line("  baseline: " + target.standings());
    }
    List<String> listed = report.baseline().targets();
    if (target.tally().count(Standing.NEW) > 0
        && !listed.isEmpty()
        && !listed.contains(AnswerText.escape(target.name()))) {
      line(
          "  The baseline lists only "
              + String.join(", ", listed)
              + ". To use those entries, label the target: --target "
              + listed.get(0)
              + "=...");
    }
    if (target.tally().red() > FEW && info.problem() == null) {
      commonest(
          target.groups().stream()
              .map(group -> new Count(group.cause(), group.findings().size(), ""))
              .toList());
    }
  }

  /** Two targets of different releases are an upgrade, and both may well be green. */
  private void changes() {
    List<TargetAnalysis> pair = report.targets();
    if (pair.size() != 2
        || pair.stream().anyMatch(TargetAnalysis::broke)
        || pair.get(0).info().release().equals(pair.get(1).info().release())) {
      return;
    }
    Changes changes = Changes.between(pair.get(0), pair.get(1));
    line("");
    line(
        "From %s to %s: other answers in %s of %s"
            .formatted(
                pair.get(0).name(),
                pair.get(1).name(),
                Text.number(changes.changed().size()),
                Text.count(changes.compared(), "scenario")));
    Map<String, Count> causes = new LinkedHashMap<>();
    changes
        .changed()
        .forEach(
            (scenario, change) -> {
              Count seen =
                  causes.computeIfAbsent(
                      change.cause(),
                      cause ->
                          new Count(
                              cause,
                              0,
                              Evidence.change(
                                  pair.get(0).findings().get(scenario).judgement(),
                                  change.differences())));
              causes.put(
                  seen.cause(), new Count(seen.cause(), seen.scenarios() + 1, seen.example()));
            });
    commonest(causes.values());
  }

  private void commonest(Collection<Count> causes) {
    String indent = " ".repeat(10);
    Comparator<Count> order = Comparator.comparingInt(Count::scenarios).reversed();
    for (Count each : causes.stream().sorted(order).limit(CAUSES_IN_SUMMARY).toList()) {
      line("  %6s  %s".formatted(Text.number(each.scenarios()), Text.brief(each.cause(), 110)));
      if (!each.example().isEmpty()) {
        line(indent + "  " + each.example());
      }
    }
    more(indent, causes.size() - CAUSES_IN_SUMMARY, "more cause");
  }

  private void more(String indent, int count, String noun) {
    if (count > 0) {
      line(indent + "... and " + Text.count(count, noun) + " in index.html");
    }
  }

  private void line(String text) {
    out.append(Text.oneLine(text)).append('\n');
  }
}
