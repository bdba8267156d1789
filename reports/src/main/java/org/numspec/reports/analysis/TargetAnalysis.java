package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.diagnosis.Diagnoses;
import org.numspec.reports.diagnosis.Diagnosis;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Judgement;

/**
 * One target's findings.
 *
 * @param findings in the order of the run's scenarios
 * @param causes of the unexpected findings: the gravest first, and of those the commonest
 * @param vanished the ids of baseline entries whose scenarios are gone
 * @param losses sentences on what the baseline expects the target to check, and it no longer does
 */
public record TargetAnalysis(
    TargetInfo info,
    Set<Aspect> ignored,
    List<Finding> findings,
    List<Cause> causes,
    List<String> vanished,
    List<String> losses,
    Tally tally,
    Map<Basis, Tally> bases,
    Map<String, Tally> topics) {

  static TargetAnalysis of(Run run, TargetInfo target, Baseline baseline) {
    List<Judgement> judgements =
        run.scenarios().stream().map(each -> Judgement.of(run, each, target)).toList();
    List<Diagnosis> diagnoses = Diagnoses.of(judgements, run.claims());
    List<Finding> findings = new ArrayList<>(judgements.size());
    Tally tally = new Tally();
    Map<Basis, Tally> bases = new EnumMap<>(Basis.class);
    Map<String, Tally> topics = new HashMap<>();
    for (int i = 0; i < judgements.size(); i++) {
      Finding finding = Finding.of(judgements.get(i), baseline, diagnoses.get(i));
      findings.add(finding);
      tally.add(finding);
      topics.computeIfAbsent(finding.scenario().topic(), topic -> new Tally()).add(finding);
      // Who does what the manual says has met it, whatever MySQL does.
      bases
          .computeIfAbsent(Basis.of(finding.scenario()), basis -> new Tally())
          .add(finding, finding.followsManual() ? Level.values().length : finding.levels());
    }
    return new TargetAnalysis(
        target,
        target.ignoring(run.ignored()),
        findings,
        Cause.ranked(findings.stream().filter(Finding::red).toList()),
        baseline.vanished(run, target),
        baseline.losses(run, target, judgements),
        tally,
        bases,
        topics);
  }

  public String name() {
    return info.name();
  }

  public Tally topic(String topic) {
    return topics.getOrDefault(topic, new Tally());
  }

  public Tally basis(Basis basis) {
    return bases.getOrDefault(basis, new Tally());
  }

  /** Whether it was lost for good. A crash that it came back from is only a finding. */
  public boolean broke() {
    return info.problem() != null || findings.stream().anyMatch(each -> each.judgement().lost());
  }

  public boolean ranNothing() {
    return tally.scored() == 0;
  }

  public int unexpected() {
    return tally.red() + vanished.size() + losses.size();
  }

  /** One of {@code broke}, {@code red}, {@code ran nothing} and {@code green}. */
  public String state() {
    return broke() ? "broke" : unexpected() > 0 ? "red" : ranNothing() ? "ran nothing" : "green";
  }

  public String score(Level level) {
    return level.shown(ignored) ? tally.percent(level) : "n/a";
  }

  /** The share of these scenarios with the right value or a refusal. */
  public String score(Basis basis) {
    return basis(basis).percent(Level.OUTCOME);
  }

  /** For programs: what a score covers, and for each {@link Basis} the scenarios that pass. */
  public Map<String, Integer> scores() {
    Map<String, Integer> scores = new LinkedHashMap<>();
    scores.put("covered", tally.covered());
    scores.put("inScope", tally.inScope());
    for (Basis basis : Basis.values()) {
      scores.put(basis.key, basis(basis).passing(Level.OUTCOME));
      scores.put(basis.key + "Of", basis(basis).scored());
    }
    return scores;
  }

  /** The causes of the differences that the baseline accepts, which are still things to fix. */
  public List<Cause> acceptedCauses() {
    return Cause.ranked(
        findings.stream().filter(each -> each.standing() == Standing.ACCEPTED).toList());
  }

  /** Such as {@code against reference 8.0}. */
  public String role() {
    if (info.release().isEmpty()) {
      return "did not start";
    }
    return (info.reference()
            ? "the model of " + info.release()
            : "against " + Evidence.standard(info))
        + (info.neighbour() == null ? "" : " or " + info.neighbour())
        + (info.protocol().equals(TargetInfo.TEXT_PROTOCOL)
            ? ""
            : ", " + info.protocol() + " protocol");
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
    return Notes.of(this);
  }
}
