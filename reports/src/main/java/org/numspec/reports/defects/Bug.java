package org.numspec.reports.defects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.Verdict;

/**
 * A plainly wrong answer of MySQL's: the {@code @bug} scenarios under one rule.
 *
 * @param rule what goes wrong
 * @param builds the servers that showed it
 */
public record Bug(
    String rule,
    List<String> releases,
    List<String> builds,
    long scenarios,
    List<Reproduction> scripts) {
  private static final String UNSTATED = "not stated";

  /** Those of the most releases first, and of those the newest; then by rule. */
  public static List<Bug> of(RunAnalysis report) {
    Map<String, List<Sighting>> byRule = new TreeMap<>();
    for (TargetAnalysis target : report.targets()) {
      String build = Witnesses.build(target);
      for (Finding finding : target.findings()) {
        Scenario scenario = finding.scenario();
        if (scenario.bug()
            && finding.verdict() == Verdict.CONFORMS
            && Witnesses.speaksForItsRelease(finding.judgement())) {
          byRule
              .computeIfAbsent(
                  scenario.rule().isBlank() ? scenario.name() : scenario.rule(),
                  key -> new ArrayList<>())
              .addAll(sightings(finding.judgement(), build));
        }
      }
    }
    return byRule.entrySet().stream()
        .filter(each -> !each.getValue().isEmpty())
        .map(each -> of(each.getKey(), each.getValue()))
        .sorted(
            Comparator.comparingInt((Bug bug) -> bug.releases.size())
                .thenComparing(bug -> bug.releases.toString())
                .reversed())
        .toList();
  }

  private static Bug of(String rule, List<Sighting> all) {
    // The other rows of an outline may show where the answer is still right.
    List<Sighting> stated = all.stream().filter(each -> !each.right().equals(UNSTATED)).toList();
    List<Sighting> sightings = stated.isEmpty() ? all : stated;
    return new Bug(
        rule,
        Sighting.releases(sightings),
        Sighting.builds(sightings),
        Sighting.scenarios(sightings),
        Reproduction.shortest(sightings));
  }

  private static List<Sighting> sightings(Judgement judgement, String build) {
    Execution own = judgement.result().execution();
    if (own.rightAnswers().isEmpty()) {
      return List.of(
          new Sighting(judgement, build, own.observations().size() - 1, UNSTATED, Part.RESULT));
    }
    return own.rightAnswers().stream()
        .filter(right -> !right.given())
        .map(
            right ->
                new Sighting(
                    judgement,
                    build,
                    right.statement(),
                    right.text(),
                    right.text().matches("(?i)(warning|note) .*") ? Part.WARNINGS : Part.RESULT))
        .toList();
  }
}
