package org.numspec.reports.verdict;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Observation;

/** Finds where answers differ. */
public final class Comparison {
  private static final String NOT_RUN = "not run";
  private static final Pattern ORDERED =
      Pattern.compile("\\bORDER\\s+BY\\b|^\\s*SHOW\\b", Pattern.CASE_INSENSITIVE);

  private Comparison() {}

  /** The parts in which two answers differ, gravest first. The order of rows counts. */
  public static List<Difference> of(Answer left, Answer right, Set<Aspect> ignored) {
    return compare(0, left, right, ignored);
  }

  /** The aspects in which two answers differ; empty if they agree. */
  public static Set<Aspect> aspects(Answer left, Answer right, Set<Aspect> ignored) {
    Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
    of(left, right, ignored).forEach(difference -> aspects.add(difference.part().aspect()));
    return aspects;
  }

  /**
   * The differences between two runs of one scenario, by statement. SQL promises no order of rows
   * without ORDER BY, so there the order does not count.
   */
  public static List<Difference> of(
      List<Observation> left, List<Observation> right, Set<Aspect> ignored) {
    List<Difference> differences = new ArrayList<>();
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      if (i >= left.size() || i >= right.size()) {
        differences.add(new Difference(i, Part.RESULT, result(left, i), result(right, i)));
        continue;
      }
      differences.addAll(ofStatement(i, left.get(i), right.get(i).answer(), ignored));
    }
    return List.copyOf(differences);
  }

  /** The differences in one statement, where the order of rows counts only if it asks for one. */
  public static List<Difference> ofStatement(
      int statement, Observation left, Answer right, Set<Aspect> ignored) {
    List<Difference> differences = compare(statement, left.answer(), right, ignored);
    return differences.isEmpty() || !onlyReordered(left, right)
        ? differences
        : differences.stream().filter(each -> each.part() != Part.RESULT).toList();
  }

  private static List<Difference> compare(
      int statement, Answer left, Answer given, Set<Aspect> ignored) {
    Answer right = ignored.contains(Aspect.CODES) ? ErrorCodes.aligned(left, given) : given;
    if (left.equals(right)) {
      return List.of();
    }
    Map<Part, String> lefts = AnswerText.parts(left);
    Map<Part, String> rights = AnswerText.parts(right);
    boolean bothHaveColumns = left instanceof Answer.Rows && right instanceof Answer.Rows;
    List<Difference> differences = new ArrayList<>();
    for (Part part : Part.values()) {
      String one = lefts.getOrDefault(part, AnswerText.NONE);
      String other = rights.getOrDefault(part, AnswerText.NONE);
      boolean comparable = bothHaveColumns || part.aspect() != Aspect.TYPES;
      if (comparable && !part.ignoredBy(ignored) && !one.equals(other)) {
        differences.add(new Difference(statement, part, one, other));
      }
    }
    return differences;
  }

  private static String result(List<Observation> observations, int index) {
    return index < observations.size()
        ? AnswerText.parts(observations.get(index).answer()).getOrDefault(Part.RESULT, NOT_RUN)
        : NOT_RUN;
  }

  private static boolean onlyReordered(Observation one, Answer other) {
    return one.answer() instanceof Answer.Rows left
        && other instanceof Answer.Rows right
        && left.rows().size() > 1
        && !ORDERED.matcher(one.sql()).find()
        && counts(left).equals(counts(right));
  }

  private static Map<Object, Integer> counts(Answer.Rows rows) {
    Map<Object, Integer> counts = new HashMap<>();
    rows.rows().forEach(row -> counts.merge(row, 1, Integer::sum));
    return counts;
  }
}
