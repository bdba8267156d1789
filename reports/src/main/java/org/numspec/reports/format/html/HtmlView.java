package org.numspec.reports.format.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.numspec.reports.analysis.Drift;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.Tally;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Verdict;

/** The values that {@code index.mustache} renders. */
final class HtmlView {
  private static final int EXAMPLES_PER_CLAIM = 3;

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
      List<Bar> scores,
      List<Count> verdicts,
      List<String> notes,
      String standings,
      boolean anyVanished,
      List<String> vanished) {}

  record Bar(String title, String score, int width, String grade, String detail) {}

  record Count(String verdict, String count, String link) {}

  record DriftCard(
      Claim claim,
      List<String> releases,
      List<String> holdsOn,
      String seenOn,
      boolean declared,
      String scenarios,
      String link,
      List<Example> examples) {}

  record Example(String name, String link, String sql, String expected, List<Instead> answers) {}

  record Instead(String on, String actual) {}

  private HtmlView() {}

  static Map<String, Object> of(RunAnalysis report) {
    List<Drift> drifts = Drift.of(report);
    List<LevelChoice> levels =
        Stream.of(Level.values())
            .map(level -> new LevelChoice(level.key, level.title, level == Level.MESSAGES))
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
        Map.entry("driftCount", drifts.size()),
        Map.entry("drifts", drifts.stream().map(HtmlView::driftCard).toList()));
  }

  /** The address of the list of scenarios, with these filters. */
  static String link(String... namesAndValues) {
    StringBuilder link = new StringBuilder("#view=scenarios");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      link.append('&').append(namesAndValues[i]).append('=');
      link.append(URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
    }
    return link.toString();
  }

  private static Card card(RunAnalysis report, TargetAnalysis target) {

    return new Card(
        Text.oneLine(target.name()),
        Text.oneLine(target.info().version()),
        role(target.info()),
        target.state().equals("green"),
        state(target),
        link("target", target.name(), "verdict", target.tally().red() > 0 ? "unexpected" : "all"),
        Stream.of(Level.values()).map(level -> bar(target, level)).toList(),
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

  private static String role(TargetInfo target) {
    if (target.release().isEmpty()) {
      return "did not start";
    }
    return (target.reference() ? "the model of " : "against reference ") + target.release();
  }

  private static Bar bar(TargetAnalysis target, Level level) {
    Tally tally = target.tally();
    if (!level.measured(target.ignored()) || tally.scored() == 0) {
      return new Bar(level.title, target.score(level), 0, "none", "not compared");
    }
    int width = tally.permille(level) / 10;
    return new Bar(
        level.title, target.score(level), width, tally.grade(level), tally.fraction(level));
  }

  private static Count count(TargetAnalysis target, Verdict verdict) {
    return new Count(
        verdict.label(),
        Text.number(target.tally().count(verdict)),
        link("target", target.name(), "verdict", verdict.label()));
  }

  private static DriftCard driftCard(Drift drift) {
    return new DriftCard(
        drift.claim(),
        drift.releases(),
        drift.holdsOn(),
        Text.oneLine(String.join(", ", drift.targets())),
        drift.declared(),
        Text.count(drift.scenarios(), "scenario"),
        link("q", "@claim:" + drift.claim().id(), "verdict", "spec-drift"),
        drift.examples().stream().limit(EXAMPLES_PER_CLAIM).map(HtmlView::example).toList());
  }

  private static Example example(Drift.Example example) {
    return new Example(
        Text.oneLine(example.scenario().name()),
        link("id", example.scenario().id(), "verdict", "spec-drift"),
        Text.printable(String.join(";\n", example.statements())),
        Text.printable(example.expected()),
        example.actual().entrySet().stream()
            .map(it -> new Instead(String.join(", ", it.getValue()), Text.printable(it.getKey())))
            .toList());
  }
}
