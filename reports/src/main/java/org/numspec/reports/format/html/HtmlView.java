package org.numspec.reports.format.html;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.numspec.reports.analysis.Basis;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.Tally;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.defects.Drift;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Verdict;

/** The values that {@code index.mustache} renders. */
final class HtmlView {
  /** With more topics than this, the matrix opens folded, so that it fits the first screen. */
  private static final int TOPICS_UNFOLDED = 20;

  record LevelChoice(String key, String title, boolean checked) {}

  record Card(
      String name,
      String version,
      String role,
      boolean ok,
      String state,
      String link,
      List<Bar> bases,
      List<Bar> scores,
      String coverage,
      List<Skipped> skips,
      List<Count> verdicts,
      List<String> notes,
      String standings,
      boolean anyVanished,
      List<String> vanished) {
    boolean anyNotes() {
      return !notes.isEmpty();
    }

    boolean anySkips() {
      return !skips.isEmpty();
    }
  }

  record Bar(String title, String score, int width, String grade, String detail) {}

  record Skipped(String place, String name, String reason) {}

  record Count(String verdict, String count, String link) {}

  private HtmlView() {}

  static Map<String, Object> of(RunAnalysis report) {
    List<Drift> drifts = Drift.of(report);
    List<DefectsView.BugCard> bugs = DefectsView.bugs(report);
    List<LevelChoice> levels =
        Stream.of(Level.values())
            .map(level -> new LevelChoice(level.key, level.title, level == Level.OUTCOME))
            .toList();
    return Map.ofEntries(
        Map.entry("headline", Text.oneLine(report.headline())),
        Map.entry("green", report.green()),
        Map.entry("scope", report.scope()),
        Map.entry("withBaseline", report.withBaseline()),
        Map.entry("comparable", report.targets().size() > 1),
        Map.entry("levels", levels),
        Map.entry("targets", report.targets().stream().map(each -> card(report, each)).toList()),
        Map.entry("areas", MatrixView.of(report)),
        Map.entry("folded", report.topics().size() > TOPICS_UNFOLDED),
        Map.entry("toFix", CausesView.of(report)),
        Map.entry("claimTable", ClaimsView.of(report)),
        Map.entry("ourWording", Drift.OUR_WORDING),
        Map.entry("driftCount", drifts.stream().filter(each -> each.kind().drift()).count()),
        Map.entry("driftKinds", DefectsView.drifts(drifts)),
        Map.entry("bugCount", bugs.size()),
        Map.entry("bugs", bugs));
  }

  private static Card card(RunAnalysis report, TargetAnalysis target) {
    return new Card(
        Text.oneLine(target.name()),
        Text.oneLine(target.info().version()),
        Text.oneLine(target.role()),
        target.state().equals("green"),
        state(target),
        Links.scenarios(
            "target", target.name(), "verdict", target.tally().red() > 0 ? "unexpected" : "all"),
        Stream.of(Basis.DOCUMENTED, Basis.OBSERVED)
            .map(basis -> bar(basis.title, target.basis(basis), Level.OUTCOME, true))
            .toList(),
        Stream.of(Level.values())
            .map(level -> bar(level.title, target.tally(), level, level.shown(target.ignored())))
            .toList(),
        target.tally().coverage(),
        report.namedSkips(target).stream()
            .map(
                each ->
                    new Skipped(
                        Text.oneLine(each.scenario().location()),
                        Text.oneLine(each.scenario().name()),
                        Text.oneLine(String.valueOf(each.judgement().reason()))))
            .toList(),
        Stream.of(Verdict.values())
            .filter(verdict -> target.tally().count(verdict) > 0)
            .map(verdict -> count(target, verdict))
            .toList(),
        target.notes().stream().map(Text::oneLine).toList(),
        report.withBaseline() ? target.standings() : "",
        !target.vanished().isEmpty(),
        target.vanished());
  }

  /** "Green" beside a score of 60% would puzzle, so a baseline's part in it is named. */
  private static String state(TargetAnalysis target) {
    int accepted = target.tally().count(Standing.ACCEPTED);
    return switch (target.state()) {
      case "red" -> Text.number(target.unexpected()) + " unexpected";
      case "green" -> accepted == 0 ? "green" : Text.number(accepted) + " accepted";
      default -> target.state();
    };
  }

  private static Bar bar(String title, Tally tally, Level level, boolean compared) {
    if (!compared || tally.scored() == 0) {
      return new Bar(title, "n/a", 0, "none", "not compared");
    }
    return new Bar(
        title,
        tally.percent(level),
        tally.permille(level) / 10,
        tally.grade(level),
        tally.fraction(level));
  }

  private static Count count(TargetAnalysis target, Verdict verdict) {
    return new Count(
        verdict.label(),
        Text.number(target.tally().count(verdict)),
        Links.scenarios("target", target.name(), "verdict", verdict.label()));
  }
}
