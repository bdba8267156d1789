package org.numspec.reports.format.summary;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numspec.reports.analysis.Basis;
import org.numspec.reports.analysis.Cause;
import org.numspec.reports.analysis.Evidence;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.Sample;
import org.numspec.reports.analysis.Tally;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.defects.Drift;
import org.numspec.reports.diagnosis.Harm;
import org.numspec.reports.text.Markdown;
import org.numspec.reports.text.Text;

/** Writes {@code summary.md}, which stays small whatever the size of the run. */
public final class SummaryReport {
  /** In characters. It fits a pull-request comment as well as a job summary. */
  private static final int LIMIT = 60_000;

  private static final int CAUSES = 10;
  private static final int ROWS = 80;

  private SummaryReport() {}

  public static String of(RunAnalysis report) {
    List<Markdown> sections = new ArrayList<>();
    sections.add(scores(report));
    report.targets().stream()
        .filter(target -> target.unexpected() > 0)
        .forEach(target -> sections.add(causes(report, target)));
    report.targets().forEach(target -> sections.add(skips(report, target)));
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
    heading.addAll(List.of(Basis.DOCUMENTED.key, Basis.OBSERVED.key));
    Stream.of(Level.values())
        .forEach(level -> heading.add(level == Level.OUTCOME ? "all" : level.title));
    heading.add("covers");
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
      row.addAll(List.of(target.score(Basis.DOCUMENTED), target.score(Basis.OBSERVED)));
      Stream.of(Level.values()).forEach(level -> row.add(target.score(level)));
      row.add(target.tally().coverage());
      rows.add(row);
      List<String> sentences =
          new ArrayList<>(List.of(target.tally().verdicts() + " (" + target.role() + ")."));
      sentences.addAll(target.notes());
      notes.add(
          "- **"
              + Markdown.text(target.name())
              + "**: "
              + sentences.stream().map(Markdown::text).collect(Collectors.joining(" ")));
    }
    return new Markdown()
        .table(rows)
        .block(
            "The first three scores count the right value or a refusal; each later one asks for more. They cover that share of the scenarios in scope.")
        .block(String.join("\n", notes));
  }

  private static Markdown causes(RunAnalysis report, TargetAnalysis target) {
    List<Cause> causes = target.causes();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("what to fix", "harm", "scenarios", "simplest example")));
    target
        .losses()
        .forEach(
            loss ->
                rows.add(List.of(Markdown.text(loss), "checks less than its baseline", "", "")));
    for (Cause cause : causes.subList(0, Math.min(CAUSES, causes.size()))) {
      String claim =
          report
              .claim(cause.example())
              .map(each -> "<br>Manual, in our words: " + Markdown.text(each.text()))
              .orElse("");
      rows.add(
          List.of(
              "**" + Markdown.text(cause.name()) + "**" + claim,
              cause.harm().label(),
              Text.number(cause.findings().size())
                  + (report.withBaseline() ? " (" + Markdown.text(cause.labels(true)) + ")" : ""),
              example(target, cause.example())));
    }
    if (!target.vanished().isEmpty()) {
      rows.add(
          List.of(
              "The baseline lists a scenario that is gone",
              "vanished",
              Text.number(target.vanished().size()),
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
    if (causes.size() <= CAUSES) {
      return section;
    }
    Map<Harm, Integer> rest = new EnumMap<>(Harm.class);
    causes.stream()
        .skip(CAUSES)
        .forEach(cause -> rest.merge(cause.harm(), cause.findings().size(), Integer::sum));
    return section.block(
        rest.entrySet().stream()
            .map(each -> each.getKey().title() + " " + Text.number(each.getValue()))
            .collect(
                Collectors.joining(
                    ", ",
                    "And "
                        + Text.count(causes.size() - CAUSES, "more cause")
                        + ". Their scenarios: ",
                    ".")));
  }

  private static String example(TargetAnalysis target, Finding finding) {
    Sample sample = Sample.of(finding);
    List<String> lines = new ArrayList<>();
    if (!sample.statements().isEmpty()) {
      lines.add(sample.sql(240));
    }
    if (!sample.expected().isEmpty()) {
      lines.add(sample.expectedBy() + ": " + sample.brief(sample.expected(), 120));
    }
    if (!sample.actual().isEmpty()) {
      lines.add(target.name() + ": " + sample.brief(sample.actual(), 120));
    }
    lines.addAll(Evidence.advice(finding));
    lines.add(finding.scenario().location());
    return lines.stream().map(Markdown::text).collect(Collectors.joining("<br>"));
  }

  private static Markdown skips(RunAnalysis report, TargetAnalysis target) {
    List<List<String>> rows =
        report.namedSkips(target).stream()
            .map(
                each ->
                    Stream.of(
                            target.name(),
                            each.scenario().location(),
                            each.scenario().name(),
                            String.valueOf(each.judgement().reason()))
                        .map(Markdown::text)
                        .toList())
            .toList();
    return folded(
        "Skipped: " + Text.count(rows.size(), "scenario"),
        List.of("target", "place", "scenario", "reason"),
        rows);
  }

  private static Markdown drift(List<Drift> drifts) {
    List<List<String>> rows = new ArrayList<>();
    for (Drift drift : drifts) {
      if (drift.kind().drift()) {
        rows.add(
            List.of(
                Markdown.text(drift.claim().id()),
                Markdown.text(String.join(", ", drift.releases())),
                Markdown.text(drift.claim().fault()),
                Markdown.text(Text.brief(drift.claim().instead(), 200))));
      }
    }
    return folded(
        "Spec drift: MySQL is at odds with its manual in " + Drift.count(drifts),
        List.of("claim", "releases", "at fault", "what happens instead, in our words"),
        rows);
  }

  private static Markdown matrix(RunAnalysis report) {
    List<String> heading = new ArrayList<>(List.of("topic"));
    report.targets().forEach(target -> heading.add(Markdown.text(target.name())));
    List<List<String>> rows = new ArrayList<>();
    // Too many topics for one table are added up by folder.
    List<String> topics = report.topics();
    Map<String, List<String>> groups = new TreeMap<>();
    topics.forEach(
        topic ->
            groups
                .computeIfAbsent(
                    topics.size() > ROWS ? topic.split("/", 2)[0] : topic, key -> new ArrayList<>())
                .add(topic));
    for (Map.Entry<String, List<String>> group : groups.entrySet()) {
      List<String> row = new ArrayList<>(List.of(Markdown.text(group.getKey())));
      for (TargetAnalysis target : report.targets()) {
        Tally tally = new Tally();
        group.getValue().forEach(topic -> tally.add(target.topic(topic)));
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
