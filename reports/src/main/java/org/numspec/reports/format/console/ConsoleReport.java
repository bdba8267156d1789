package org.numspec.reports.format.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.numspec.reports.analysis.Basis;
import org.numspec.reports.analysis.Changes;
import org.numspec.reports.analysis.Evidence;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.defects.Drift;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.text.Text;
import org.numspec.reports.text.TextTable;
import org.numspec.reports.verdict.AnswerText;

/**
 * The report on standard output, in about two screens. Causes come first, so that the scores stay
 * on the screen.
 */
public final class ConsoleReport {
  /** For all the targets together. */
  private static final int CAUSES = 10;

  private static final int SKIPS = 12;
  private static final int DRIFTS = 4;

  /** A few unexpected results are shown in full, if they take no more lines than this. */
  private static final int FEW = 20;

  private static final int LINES_IN_FULL = 80;

  private final RunAnalysis report;
  private final boolean everything;
  private final List<TargetAnalysis> red;
  private final Lines out = new Lines();

  private ConsoleReport(RunAnalysis report, boolean everything) {
    this.report = report;
    this.everything = everything;
    this.red = report.targets().stream().filter(target -> target.unexpected() > 0).toList();
  }

  /**
   * @param everything whether to print every cause and scenario, however long that is
   */
  public static String of(RunAnalysis report, boolean everything) {
    ConsoleReport console = new ConsoleReport(report, everything);
    console.causes();
    console.skips();
    console.drift();
    console.changes();
    console.out.add("Summary: " + report.scope());
    report.targets().forEach(console::summary);
    console.scores();
    return console.out.toString();
  }

  private void causes() {
    if (everything || red.stream().mapToInt(TargetAnalysis::unexpected).sum() <= FEW) {
      String full =
          red.stream()
              .map(target -> CauseList.inFull(report, target))
              .collect(Collectors.joining());
      if (everything || full.lines().count() <= LINES_IN_FULL) {
        out.addAll(full);
        return;
      }
    }
    // The targets take turns, so that one with few causes leaves its room to the others.
    int[] shares = new int[red.size()];
    int left = CAUSES;
    for (int turn = 0; turn < CAUSES; turn++) {
      for (int i = 0; i < shares.length; i++) {
        if (turn < red.get(i).causes().size() && left > 0) {
          shares[i]++;
          left--;
        }
      }
    }
    for (int i = 0; i < shares.length; i++) {
      out.addAll(CauseList.gravest(report, red.get(i), shares[i], red.size() == 1));
    }
  }

  private void skips() {
    int most =
        everything ? Integer.MAX_VALUE : Math.max(3, SKIPS / Math.max(1, report.targets().size()));
    for (TargetAnalysis target : report.targets()) {
      List<Finding> skips = report.namedSkips(target);
      if (!skips.isEmpty()) {
        out.add(
            "Skipped on "
                + target.name()
                + ": "
                + Text.count(skips.size(), "scenario")
                + ". --no-skips makes a skip red.");
        skips.stream()
            .limit(most)
            .forEach(
                skip ->
                    out.add(
                        "  %s  %s: %s"
                            .formatted(
                                skip.scenario().location(),
                                Text.brief(skip.scenario().name(), 100),
                                Text.brief(String.valueOf(skip.judgement().reason()), 200))));
        out.more("  ", skips.size() - most, "scenario");
        out.add("");
      }
    }
  }

  private void drift() {
    List<Drift> drifts = Drift.of(report).stream().filter(drift -> drift.kind().drift()).toList();
    if (drifts.isEmpty()) {
      return;
    }
    out.add("Spec drift: MySQL is at odds with its manual in " + Drift.count(drifts));
    if (everything || drifts.size() <= DRIFTS) {
      TextTable table = new TextTable(200);
      for (Drift drift : drifts) {
        table.add(
            List.of(
                drift.claim().id(),
                "on " + String.join(", ", drift.releases()),
                Text.count(drift.scenarios(), "scenario")
                    + (drift.declared() ? "" : ", undeclared")));
      }
      out.add(table, "  ");
    }
    out.add("");
  }

  private void summary(TargetAnalysis target) {
    TargetInfo info = target.info();
    out.add(
        target.name()
            + (info.version().isEmpty() || info.reference()
                ? ""
                : " (" + info.version() + ", " + target.role() + ")")
            + ": "
            + target.state()
            + (target.findings().isEmpty() ? "" : "; " + target.tally().verdicts()));
    target.notes().forEach(note -> out.add("  " + note));
    if (report.withBaseline() && !target.standings().isEmpty()) {
      out.add("  baseline: " + target.standings());
    }
    List<String> listed = report.baseline().targets();
    if (target.tally().count(Standing.NEW) > 0
        && !listed.isEmpty()
        && !listed.contains(AnswerText.escape(target.name()))) {
      out.add(
          "  The baseline lists only "
              + String.join(", ", listed)
              + ". To use those entries, label the target: --target "
              + listed.get(0)
              + "=...");
    }
  }

  private void scores() {
    TextTable table = new TextTable(40);
    table.add(
        List.of(
            "",
            "right value or refusal:\ndocumented  observed  all",
            "+ error\ncodes",
            "+ warnings\nand types",
            "+ message\ntext",
            "covers, of the\nscenarios in scope"));
    for (TargetAnalysis target : report.targets()) {
      table.add(
          List.of(
              Text.brief(target.name(), 40),
              "%-12s%-10s%s"
                  .formatted(
                      target.score(Basis.DOCUMENTED),
                      target.score(Basis.OBSERVED),
                      target.score(Level.OUTCOME)),
              target.score(Level.VALUES),
              target.score(Level.WARNINGS),
              target.score(Level.MESSAGES),
              target.tally().coverage()));
    }
    out.add("");
    out.add(table, "");
    out.add("");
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
    out.add(
        "From %s to %s: other answers in %s of %s"
            .formatted(
                pair.get(0).name(),
                pair.get(1).name(),
                Text.number(changes.changed().size()),
                Text.count(changes.compared(), "scenario")));
    Map<String, List<Map.Entry<Integer, Changes.Change>>> byCause = new LinkedHashMap<>();
    changes
        .changed()
        .entrySet()
        .forEach(
            each ->
                byCause
                    .computeIfAbsent(each.getValue().cause(), key -> new ArrayList<>())
                    .add(each));
    int most = everything ? Integer.MAX_VALUE : red.isEmpty() ? CAUSES : 0;
    byCause.values().stream()
        .sorted(
            Comparator.comparing(
                    (List<Map.Entry<Integer, Changes.Change>> some) ->
                        some.get(0).getValue().lead().harm())
                .thenComparingInt(some -> -some.size()))
        .limit(most)
        .forEach(
            some -> {
              Changes.Change first = some.get(0).getValue();
              out.add(
                  "  %6s  %s".formatted(Text.number(some.size()), Text.brief(first.cause(), 150)));
              out.add(
                  " ".repeat(12)
                      + Evidence.change(
                          pair.get(0).findings().get(some.get(0).getKey()).judgement(),
                          first.lead()));
            });
    out.more(" ".repeat(10), byCause.size() - most, "cause");
    out.add("");
  }
}
