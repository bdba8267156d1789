package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Verdict;

/**
 * One target's findings.
 *
 * @param findings in the order of the run's scenarios
 * @param vanished the ids of baseline entries whose scenarios are gone
 */
public record TargetAnalysis(
    TargetInfo info,
    Set<Aspect> ignored,
    List<Finding> findings,
    List<String> vanished,
    Tally tally,
    Map<String, Tally> topics) {

  /** Findings that share a cause. */
  public record Group(String cause, List<Finding> findings) {
    int levels() {
      return findings.stream().mapToInt(Finding::levels).min().orElse(0);
    }

    /** The labels of its findings, with counts if they are not all the same. */
    public String labels(boolean withBaseline) {
      Map<String, Integer> counts = new TreeMap<>();
      findings.forEach(finding -> counts.merge(finding.label(withBaseline), 1, Integer::sum));
      return counts.entrySet().stream()
          .map(each -> (counts.size() == 1 ? "" : each.getValue() + " ") + each.getKey())
          .collect(Collectors.joining(", "));
    }
  }

  static TargetAnalysis of(Run run, TargetInfo target, Baseline baseline) {
    List<Finding> findings = new ArrayList<>(run.scenarios().size());
    Tally tally = new Tally();
    Map<String, Tally> topics = new HashMap<>();
    for (ScenarioResult each : run.scenarios()) {
      TargetResult result = Objects.requireNonNull(each.results().get(target.name()));
      Finding finding =
          Finding.of(
              Judgement.of(
                  each.scenario(),
                  target,
                  result,
                  run.ignored(),
                  run.selection().features().isEmpty()),
              baseline);
      findings.add(finding);
      tally.add(finding);
      topics.computeIfAbsent(each.scenario().topic(), topic -> new Tally()).add(finding);
    }
    return new TargetAnalysis(
        target,
        target.ignoring(run.ignored()),
        findings,
        baseline.vanished(run, target),
        tally,
        topics);
  }

  public String name() {
    return info.name();
  }

  public Tally topic(String topic) {
    return topics.getOrDefault(topic, new Tally());
  }

  public boolean broke() {
    return info.problem() != null || tally.count(Verdict.ERROR) > 0;
  }

  public int unexpected() {
    return tally.red() + vanished.size();
  }

  /** One of {@code broke}, {@code red}, {@code ran nothing} and {@code green}. */
  public String state() {
    return broke()
        ? "broke"
        : unexpected() > 0 ? "red" : tally.scored() == 0 ? "ran nothing" : "green";
  }

  public String score(Level level) {
    return level.measured(ignored) ? tally.percent(level) : "n/a";
  }

  /** The unexpected findings by cause: the gravest causes first, and of those the commonest. */
  public List<Group> groups() {
    Map<String, List<Finding>> byCause = new LinkedHashMap<>();
    findings.stream()
        .filter(Finding::red)
        .forEach(
            finding ->
                byCause.computeIfAbsent(finding.cause(), cause -> new ArrayList<>()).add(finding));
    return byCause.entrySet().stream()
        .map(each -> new Group(each.getKey(), each.getValue()))
        .sorted(
            Comparator.comparingInt(Group::levels)
                .thenComparingInt(group -> -group.findings().size()))
        .toList();
  }

  /** How the run stands against the baseline, such as {@code 12 accepted, 1 new}. */
  public String standings() {
    List<String> counts = new ArrayList<>();
    for (Standing standing :
        List.of(Standing.ACCEPTED, Standing.NEW, Standing.CHANGED, Standing.HEALED)) {
      if (tally.count(standing) > 0) {
        counts.add(Text.number(tally.count(standing)) + " " + standing.label());
      }
    }
    if (!vanished.isEmpty()) {
      counts.add(Text.number(vanished.size()) + " vanished");
    }
    return String.join(", ", counts);
  }

  /** What a reader must know before trusting this target's scores. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (info.problem() != null) {
      notes.add(info.problem());
    }
    if (info.pairingNote() != null) {
      notes.add(info.pairingNote());
    }
    if (info.ignoring(Set.of()).contains(Aspect.WARNINGS)) {
      notes.add("It reports no warnings, so warnings were not compared.");
    }
    return notes;
  }
}
