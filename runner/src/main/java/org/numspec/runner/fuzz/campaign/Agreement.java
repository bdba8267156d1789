package org.numspec.runner.fuzz.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.numspec.runner.fuzz.generate.FuzzCase;
import org.numspec.runner.fuzz.generate.Generator;

/** How far a target agreed, in all and by group of cases, and what was let through or skipped. */
final class Agreement {
  private final TrialCounts total = new TrialCounts();
  private final Map<String, TrialCounts> groups = new TreeMap<>();
  private final Map<String, Long> skips = new TreeMap<>();
  private final Map<String, Long> allowances = new TreeMap<>();

  void add(FuzzCase fuzzCase, Trial trial) {
    if (trial instanceof Trial.Skipped) {
      skips.merge(trial.symptom(), 1L, Long::sum);
      return;
    }
    if (trial instanceof Trial.Agreed agreed) {
      agreed.allowances().forEach(words -> allowances.merge(words, 1L, Long::sum));
    }
    total.add(trial);
    groups.computeIfAbsent(Generator.group(fuzzCase.kind()), group -> new TrialCounts()).add(trial);
  }

  TrialCounts total() {
    return total;
  }

  /** The summary, whose last line is the total. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    skips.forEach((why, n) -> lines.add("SKIPPED " + Summary.counted(n, "case") + ": " + why));
    allowances.forEach(
        (how, n) -> lines.add("Agreed in " + Summary.counted(n, "case") + " " + how));
    if (groups.size() > 1) {
      groups.forEach((group, counts) -> lines.add(group + ": " + counts));
    }
    lines.add(total.toString());
    return lines;
  }
}
