package org.numspec.reports.format.html;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.numspec.reports.analysis.Cause;
import org.numspec.reports.analysis.Evidence;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.Sample;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.diagnosis.Harm;
import org.numspec.reports.model.Claim;
import org.numspec.reports.text.Text;

/** The list of things to fix, with which {@code index.mustache} opens. */
final class CausesView {
  private static final int GRAVEST = 10;
  private static final int LONGEST = 400;

  record Target(
      String name, String count, List<String> losses, List<Item> gravest, List<Rest> rest) {}

  record Item(
      int rank,
      String title,
      String harm,
      String grade,
      String scenarios,
      String link,
      String claim,
      String sql,
      String expectedBy,
      String expected,
      String actual,
      String advice,
      String place,
      String exampleLink) {}

  /** The other causes of one harm. */
  record Rest(String title, String count, List<Line> causes) {}

  record Line(String size, String title, String link) {}

  private CausesView() {}

  /** A target that is green by its baseline still has the accepted differences to fix. */
  static List<Target> of(RunAnalysis report) {
    List<Target> targets = new ArrayList<>();
    for (TargetAnalysis target : report.targets()) {
      boolean red = target.unexpected() > 0;
      List<Cause> causes = red ? target.causes() : target.acceptedCauses();
      if (!causes.isEmpty() || !target.losses().isEmpty()) {
        targets.add(target(report, target, causes, red ? "unexpected" : "accepted"));
      }
    }
    return targets;
  }

  private static Target target(
      RunAnalysis report, TargetAnalysis target, List<Cause> causes, String standing) {
    List<Item> gravest = new ArrayList<>();
    Map<Harm, List<Line>> lines = new EnumMap<>(Harm.class);
    Map<Harm, Integer> sizes = new EnumMap<>(Harm.class);
    int results = 0;
    for (Cause cause : causes) {
      String name = Text.printable(cause.name());
      String link = Links.scenarios("target", target.name(), "verdict", standing, "cause", name);
      int size = cause.findings().size();
      results += size;
      if (gravest.size() < GRAVEST) {
        gravest.add(item(report, gravest.size() + 1, cause, link));
      } else {
        lines
            .computeIfAbsent(cause.harm(), key -> new ArrayList<>())
            .add(new Line(Text.number(size), name, link));
        sizes.merge(cause.harm(), size, Integer::sum);
      }
    }
    return new Target(
        Text.oneLine(target.name()),
        Text.count(results, standing + " result") + " with " + Text.count(causes.size(), "cause"),
        target.losses().stream().map(Text::oneLine).toList(),
        gravest,
        lines.entrySet().stream()
            .map(
                each ->
                    new Rest(
                        each.getKey().title(),
                        Text.count(each.getValue().size(), "more cause")
                            + ", "
                            + Text.count(sizes.getOrDefault(each.getKey(), 0), "scenario"),
                        each.getValue()))
            .toList());
  }

  private static Item item(RunAnalysis report, int rank, Cause cause, String link) {
    Finding example = cause.example();
    Sample sample = Sample.of(example);
    return new Item(
        rank,
        Text.oneLine(cause.name()),
        cause.harms(),
        cause.harm().compareTo(Harm.REFUSAL) <= 0
            ? "bad"
            : cause.harm() == Harm.BETTER ? "ok" : "differs",
        Text.count(cause.findings().size(), "scenario"),
        link,
        report.claim(example).map(Claim::text).map(Text::oneLine).orElse(""),
        sample.statements().stream()
            .map(sql -> Text.brief(sql, LONGEST))
            .collect(Collectors.joining(";\n")),
        Text.oneLine(sample.expectedBy()),
        sample.brief(sample.expected(), LONGEST),
        sample.brief(sample.actual(), LONGEST),
        Text.oneLine(String.join(" ", Evidence.advice(example))),
        Text.oneLine(example.scenario().name()),
        Links.scenarios(
            "id",
            example.scenario().id(),
            "target",
            example.judgement().target().name(),
            "verdict",
            "all"));
  }
}
