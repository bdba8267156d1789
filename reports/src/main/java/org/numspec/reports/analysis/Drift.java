package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Verdict;

/**
 * A claim of the manual that the run showed to be wrong.
 *
 * @param releases where it is wrong
 * @param holdsOn the releases that ran its drifting scenarios and showed no drift
 */
public record Drift(
    Claim claim,
    List<String> releases,
    List<String> holdsOn,
    List<String> targets,
    boolean declared,
    List<Example> examples) {

  /**
   * A scenario that drifts, by its first failed step.
   *
   * @param statements its SQL, up to the statement that the step judged
   * @param actual the releases behind each answer that came instead
   */
  public record Example(
      Scenario scenario,
      List<String> statements,
      String expected,
      Map<String, Set<String>> actual) {}

  /** By claim id. Nothing here depends on the order of targets. */
  public static List<Drift> of(RunAnalysis report) {
    Map<String, List<Finding>> drifting = new TreeMap<>();
    Map<String, Set<String>> holding = new HashMap<>();
    for (TargetAnalysis target : report.targets()) {
      for (Finding finding : target.findings()) {
        if (!speaksForItsRelease(finding.judgement())) {
          continue;
        }
        Scenario scenario = finding.scenario();
        if (finding.verdict() == Verdict.SPEC_DRIFT) {
          for (String id : scenario.claims()) {
            drifting.computeIfAbsent(id, key -> new ArrayList<>()).add(finding);
          }
        } else if (finding.verdict() == Verdict.CONFORMS && target.ignored().isEmpty()) {
          holding
              .computeIfAbsent(target.info().release(), key -> new HashSet<>())
              .add(scenario.id());
        }
      }
    }
    Map<String, Claim> ledger = new HashMap<>();
    report.run().claims().forEach(claim -> ledger.put(claim.id(), claim));
    return drifting.entrySet().stream()
        .map(
            each ->
                of(
                    ledger.getOrDefault(each.getKey(), new Claim(each.getKey(), "", "", "", "")),
                    each.getValue(),
                    holding))
        .toList();
  }

  /** An engine that only borrows a release says nothing about it without that release's model. */
  private static boolean speaksForItsRelease(Judgement judgement) {
    return judgement.reference() != null || judgement.target().pairingNote() == null;
  }

  private static Drift of(Claim claim, List<Finding> findings, Map<String, Set<String>> holding) {
    Set<String> releases = new TreeSet<>();
    Set<String> targets = new LinkedHashSet<>();
    Map<String, Example> examples = new LinkedHashMap<>();
    Comparator<Finding> order =
        Comparator.comparing((Finding finding) -> finding.scenario().topic())
            .thenComparingInt(finding -> finding.scenario().line())
            .thenComparing(finding -> finding.judgement().target().release());
    findings.forEach(finding -> targets.add(finding.judgement().target().name()));
    for (Finding finding : findings.stream().sorted(order).toList()) {
      Judgement judgement = finding.judgement();
      FailedAssertion failure = judgement.failures().get(0);
      releases.add(judgement.target().release());
      examples
          .computeIfAbsent(
              finding.scenario().id() + "\n" + failure.line(), key -> example(judgement, failure))
          .actual()
          .computeIfAbsent(failure.actual(), key -> new TreeSet<>())
          .add(judgement.target().release());
    }
    List<String> holdsOn =
        holding.entrySet().stream()
            .filter(
                each ->
                    !releases.contains(each.getKey())
                        && findings.stream()
                            .anyMatch(finding -> each.getValue().contains(finding.scenario().id())))
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    boolean declared =
        findings.stream().allMatch(finding -> finding.judgement().result().driftDeclared());
    return new Drift(
        claim,
        List.copyOf(releases),
        holdsOn,
        List.copyOf(targets),
        declared,
        List.copyOf(examples.values()));
  }

  private static Example example(Judgement judgement, FailedAssertion failure) {
    List<String> statements =
        judgement.result().execution().observations().stream()
            .limit(Math.max(0, failure.statement() + 1))
            .map(Observation::sql)
            .toList();
    return new Example(judgement.scenario(), statements, failure.expected(), new LinkedHashMap<>());
  }

  public long scenarios() {
    return examples.stream().map(example -> example.scenario().id()).distinct().count();
  }
}
