package org.numspec.runner.sql;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Comparison;
import org.numspec.reports.verdict.Part;

/** Counts the statements on which the targets agree, differ, or could not be compared. */
final class StatementCounts {
  private long compared;
  private long differing;
  private long notCompared;
  private String firstNotCompared = "";

  /**
   * The parts in which the targets that have an answer differ. Every pair is compared: two result
   * sets can differ in ways that an error hides.
   */
  static Set<Part> differingParts(String sql, Map<String, Answer> byTarget) {
    List<List<Observation>> answers =
        byTarget.values().stream()
            .filter(answer -> !(answer instanceof Answer.Unsupported))
            .map(answer -> List.of(new Observation(sql, answer)))
            .toList();
    Set<Part> parts = EnumSet.noneOf(Part.class);
    for (int i = 0; i < answers.size(); i++) {
      for (List<Observation> other : answers.subList(i + 1, answers.size())) {
        Comparison.of(answers.get(i), other, Set.of()).forEach(each -> parts.add(each.part()));
      }
    }
    return parts;
  }

  /** Counts a statement, and says whether the targets differ on it. */
  boolean count(String sql, Map<String, Answer> answers, String place) {
    if (!differingParts(sql, answers).isEmpty()) {
      compared++;
      differing++;
      return true;
    }
    for (Map.Entry<String, Answer> answer : answers.entrySet()) {
      if (answer.getValue() instanceof Answer.Unsupported unsupported) {
        if (notCompared++ == 0) {
          firstNotCompared =
              "%s, unsupported on %s: %s".formatted(place, answer.getKey(), unsupported.reason());
        }
        return false;
      }
    }
    compared++;
    return false;
  }

  /** Whether there were statements, and every target gave the same answer to each. */
  boolean isComplete() {
    return compared > 0 && differing == 0 && notCompared == 0;
  }

  boolean leftAnyOut() {
    return notCompared > 0;
  }

  String summary() {
    String differ = "The targets differ on " + differing + " of " + compared + " statements";
    return notCompared == 0
        ? differ + "."
        : "%s compared; %s not compared. The first of those is %s"
            .formatted(differ, notCompared, Text.oneLine(firstNotCompared));
  }
}
