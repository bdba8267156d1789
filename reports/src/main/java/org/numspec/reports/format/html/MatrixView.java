package org.numspec.reports.format.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.Tally;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Verdict;

/** The topic-by-target matrix of {@code index.mustache}. */
final class MatrixView {
  /** The topics of one folder, under a row that adds them up; topics in no folder have no total. */
  record Area(List<Row> total, List<Row> topics) {}

  record Row(String title, String link, List<Cell> cells) {}

  record Cell(List<Score> byLevel, boolean drifts) {}

  record Score(String level, String grade, String text, String link, String detail) {}

  private MatrixView() {}

  static List<Area> of(RunAnalysis report) {
    Map<String, List<String>> folders = new TreeMap<>();
    for (String topic : report.topics()) {
      String folder = topic.substring(0, topic.indexOf('/') + 1);
      folders.computeIfAbsent(folder, key -> new ArrayList<>()).add(topic);
    }
    return folders.entrySet().stream()
        .map(each -> area(report, each.getKey(), each.getValue()))
        .toList();
  }

  private static Area area(RunAnalysis report, String folder, List<String> topics) {
    return new Area(
        folder.isEmpty()
            ? List.of()
            : List.of(row(report, folder.substring(0, folder.length() - 1), folder, topics)),
        topics.stream()
            .map(topic -> row(report, topic.substring(folder.length()), topic, List.of(topic)))
            .toList());
  }

  private static Row row(RunAnalysis report, String title, String filter, List<String> topics) {
    List<Cell> cells = new ArrayList<>();
    for (TargetAnalysis target : report.targets()) {
      Tally tally = new Tally();
      topics.forEach(topic -> tally.add(target.topic(topic)));
      List<Score> scores =
          Stream.of(Level.values()).map(level -> score(target, filter, tally, level)).toList();
      cells.add(new Cell(scores, tally.count(Verdict.SPEC_DRIFT) > 0));
    }
    return new Row(Text.oneLine(title), Links.scenarios("topic", filter, "verdict", "all"), cells);
  }

  private static Score score(TargetAnalysis target, String topic, Tally tally, Level level) {
    boolean flawless = tally.passing(level) == tally.scored();
    String verdict = flawless ? "all" : "below-" + level.key;
    String link = Links.scenarios("target", target.name(), "topic", topic, "verdict", verdict);
    if (tally.scored() == 0) {
      return new Score(level.key, "none", "skipped", link, "all skipped");
    }
    String text =
        flawless ? Text.number(tally.scored()) : tally.passing(level) + "/" + tally.scored();
    return new Score(level.key, tally.grade(level), text, link, tally.fraction(level));
  }
}
