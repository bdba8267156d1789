package org.numspec.reports.format.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.numspec.reports.analysis.Drift;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.Tally;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.text.Markdown;
import org.numspec.reports.text.Text;

/** Writes {@code summary.md}, which stays small whatever the size of the run. */
public final class SummaryReport {
  /** In characters. It fits a pull-request comment as well as a job summary. */
  private static final int LIMIT = 60_000;

  private static final int CAUSES = 12;
  private static final int ROWS = 80;

  private SummaryReport() {}

  public static String of(RunAnalysis report) {
    List<Markdown> sections = new ArrayList<>();
    sections.add(scores(report));
    report.targets().stream()
        .filter(target -> target.unexpected() > 0)
        .forEach(target -> sections.add(causes(report, target)));
    sections.add(drift(Drift.of(report)));
    sections.add(matrix(report));
    StringBuilder out =
        new StringBuilder(
            "## numspec\n\n"
                + (report.green() ? "✅" : "❌")
                + " **"
                + Markdown.text(report.headline())
                + "**\n\n"
                + Markdown.text(report.scope())
                + ".\n");
    boolean cut = false;
    for (Markdown section : sections) {
      String text = section.toString();
      if (out.length() + text.length() > LIMIT) {
        cut = true;
      } else if (!text.isEmpty()) {
        out.append('\n').append(text);
      }
    }
    return out.append(cut ? "\nSome sections did not fit." : "")
        .append("\nEvery scenario and answer is in `index.html`.\n")
        .toString();
  }

  private static Markdown scores(RunAnalysis report) {
    List<List<String>> rows = new ArrayList<>();
    List<String> heading = new ArrayList<>(List.of("target", "version", "result"));
    Stream.of(Level.values()).forEach(level -> heading.add(level.title));
    heading.add("verdicts");
    rows.add(heading);
    List<String> notes = new ArrayList<>();
    for (TargetAnalysis target : report.targets()) {
      String state = (target.state().equals("green") ? "✅ " : "❌ ") + target.state();
      String standings =
          report.withBaseline() && !target.standings().isEmpty()
              ? " (" + target.standings() + ")"
              : "";
      List<String> row =
          new ArrayList<>(
              List.of(
                  Markdown.text(target.name()),
                  Markdown.text(target.info().version()),
                  state + standings));
      Stream.of(Level.values()).forEach(level -> row.add(target.score(level)));
      row.add(target.tally().verdicts());
      rows.add(row);
      target.notes().forEach(note -> notes.add("- " + Markdown.text(target.name() + ": " + note)));
    }
    Markdown section = new Markdown().table(rows);
    return notes.isEmpty() ? section : section.block(String.join("\n", notes));
  }

  private static Markdown causes(RunAnalysis report, TargetAnalysis target) {
    List<TargetAnalysis.Group> groups = target.groups();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("scenarios", "cause", "verdict", "for example")));
    for (TargetAnalysis.Group group : groups.subList(0, Math.min(CAUSES, groups.size()))) {
      Scenario example = group.findings().get(0).scenario();
      rows.add(
          List.of(
              Text.number(group.findings().size()),
              Markdown.text(Text.brief(group.cause(), 200)),
              Markdown.text(group.labels(report.withBaseline())),
              Markdown.text(Text.brief(example.name(), 100) + " (" + example.location() + ")")));
    }
    if (!target.vanished().isEmpty()) {
      rows.add(
          List.of(
              Text.number(target.vanished().size()),
              "The baseline lists a scenario that is gone",
              "vanished",
              Markdown.text(target.vanished().get(0))));
    }
    Markdown section =
        new Markdown()
            .block(
                "### "
                    + Markdown.text(target.name())
                    + ": "
                    + Text.count(target.unexpected(), "unexpected result"))
            .table(rows);
    return groups.size() > CAUSES
        ? section.block("And " + Text.count(groups.size() - CAUSES, "more cause") + ".")
        : section;
  }

  private static Markdown drift(List<Drift> drifts) {
    List<List<String>> rows = new ArrayList<>();
    for (Drift drift : drifts) {
      rows.add(
          List.of(
              Markdown.text(drift.claim().id()),
              Markdown.text(String.join(", ", drift.releases())),
              Markdown.text(Text.brief(drift.claim().instead(), 200))));
    }
    return folded(
        "Spec drift: the manual is wrong about " + Text.count(drifts.size(), "claim"),
        List.of("claim", "releases", "what happens instead"),
        rows);
  }

  private static Markdown matrix(RunAnalysis report) {
    List<String> heading = new ArrayList<>(List.of("topic"));
    report.targets().forEach(target -> heading.add(Markdown.text(target.name())));
    List<List<String>> rows = new ArrayList<>();
    for (String topic : report.topics()) {
      List<String> row = new ArrayList<>(List.of(Markdown.text(topic)));
      for (TargetAnalysis target : report.targets()) {
        Tally tally = target.topic(topic);
        int passing = tally.passing(Level.MESSAGES);
        row.add(
            tally.scored() == 0
                ? "skipped"
                : passing == tally.scored()
                    ? "✓ " + passing
                    : "**✗ " + passing + "/" + tally.scored() + "**");
      }
      rows.add(row);
    }
    return folded("Scenarios that agree in everything compared, by topic", heading, rows);
  }

  private static Markdown folded(String title, List<String> heading, List<List<String>> rows) {
    Markdown section = new Markdown();
    if (rows.isEmpty()) {
      return section;
    }
    section
        .block("<details><summary>" + title + "</summary>")
        .table(Stream.concat(Stream.of(heading), rows.stream().limit(ROWS)).toList());
    if (rows.size() > ROWS) {
      section.block("And " + Text.count(rows.size() - ROWS, "more row") + ".");
    }
    return section.block("</details>");
  }
}
