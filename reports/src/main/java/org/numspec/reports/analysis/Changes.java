package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.diagnosis.ChangeNames;
import org.numspec.reports.diagnosis.Lead;
import org.numspec.reports.model.Observation;
import org.numspec.reports.verdict.Comparison;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Judgement;

/**
 * What changes from one target to another. Where releases disagree, the features hold a scenario
 * for each, so a scenario that only one target ran is compared with its twin: one that only the
 * other ran, with the same SQL.
 *
 * @param changed by the index of the scenario that the first target ran
 * @param unmatched the scenarios that just one target ran, and that have no twin
 * @param compared how many scenarios and pairs of twins were compared
 */
public record Changes(Map<Integer, Change> changed, Set<Integer> unmatched, int compared) {
  /**
   * One scenario that answers differently.
   *
   * @param twin the index of the scenario that the second target ran; mostly the same one
   */
  public record Change(int twin, String cause, Lead lead, List<Difference> differences) {}

  public static Changes between(TargetAnalysis from, TargetAnalysis to) {
    Map<List<String>, List<Integer>> twins = new HashMap<>();
    Set<Integer> unmatched = new HashSet<>();
    int size = from.findings().size();
    for (int i = 0; i < size; i++) {
      if (judgement(to, i).ran() && !judgement(from, i).ran()) {
        twins.computeIfAbsent(sql(judgement(to, i)), key -> new ArrayList<>()).add(i);
        unmatched.add(i);
      }
    }
    Map<Integer, Change> changed = new LinkedHashMap<>();
    int compared = 0;
    for (int i = 0; i < size; i++) {
      Judgement before = judgement(from, i);
      if (!before.ran()) {
        continue;
      }
      List<Integer> others =
          judgement(to, i).ran() ? List.of(i) : twins.getOrDefault(sql(before), List.of());
      if (others.isEmpty()) {
        unmatched.add(i);
        continue;
      }
      compared++;
      if (unmatched.contains(others.get(0))) {
        others.forEach(unmatched::remove);
      }
      List<Observation> left = observations(before);
      List<Observation> right = observations(judgement(to, others.get(0)));
      List<Difference> differences = Comparison.of(left, right, to.info().ignoring(from.ignored()));
      if (!differences.isEmpty()) {
        Lead lead = Lead.of(differences, left, right);
        String cause = ChangeNames.of(lead, before.scenario(), before.sql(lead.statement()));
        changed.put(i, new Change(others.get(0), cause, lead, differences));
      }
    }
    return new Changes(changed, unmatched, compared);
  }

  private static Judgement judgement(TargetAnalysis target, int scenario) {
    return target.findings().get(scenario).judgement();
  }

  private static List<Observation> observations(Judgement judgement) {
    return judgement.result().execution().observations();
  }

  private static List<String> sql(Judgement judgement) {
    return observations(judgement).stream().map(Observation::sql).toList();
  }
}
