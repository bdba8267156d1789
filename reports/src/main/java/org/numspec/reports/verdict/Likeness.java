package org.numspec.reports.verdict;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Observation;

/** How a target's answer to one statement stands to what a model or an oracle answered. */
public enum Likeness {
  SAME,
  /** The same, but for a last digit that depends on the server's C library. */
  BUT_FOR_LAST_DIGIT,
  DIFFERENT;

  /**
   * Compares one answer.
   *
   * @param model the other side's run, which may have ended before this statement
   */
  public static Likeness of(
      List<Observation> model, int statement, Answer actual, Set<Aspect> ignored) {
    if (statement >= model.size()) {
      return DIFFERENT;
    }
    if (Comparison.ofStatement(statement, model.get(statement), actual, ignored).isEmpty()) {
      return SAME;
    }
    return beyondLastDigit(model, statement, actual, ignored).isEmpty()
        ? BUT_FOR_LAST_DIGIT
        : DIFFERENT;
  }

  /**
   * The parts of an answer that are neither as the model has them nor as its neighbour does. MySQL
   * changed a statement's cells, types and warnings at different times, so a build between the two
   * may mix them.
   *
   * @param model a run that reached this statement
   * @param neighbour empty where no other release's answers are as good
   */
  public static List<Difference> unlikeBoth(
      List<Observation> model,
      List<Observation> neighbour,
      int statement,
      Answer actual,
      Set<Aspect> ignored) {
    List<Difference> differences = beyondLastDigit(model, statement, actual, ignored);
    // Beside another kind of answer, the lesser parts are not compared and would seem to agree.
    if (!isOfKind(model, statement, actual) || !isOfKind(neighbour, statement, actual)) {
      return differences;
    }
    Set<Part> unlike = wholeParts(beyondLastDigit(neighbour, statement, actual, ignored));
    return differences.stream().filter(each -> unlike.contains(each.part().whole())).toList();
  }

  /** What differs, less the result if its cells are only a last digit off. */
  static List<Difference> beyondLastDigit(
      List<Observation> model, int statement, Answer actual, Set<Aspect> ignored) {
    Observation expected = model.get(statement);
    // An earlier statement may have stored the result that this one reads.
    if (model.subList(0, statement + 1).stream().anyMatch(it -> LastDigit.callsLibrary(it.sql()))) {
      Answer aligned = LastDigit.aligned(expected.answer(), actual);
      List<Difference> rest = Comparison.ofStatement(statement, expected, aligned, ignored);
      if (!wholeParts(rest).contains(Part.RESULT)) {
        return rest;
      }
    }
    return Comparison.ofStatement(statement, expected, actual, ignored);
  }

  static Set<Part> wholeParts(List<Difference> differences) {
    Set<Part> parts = EnumSet.noneOf(Part.class);
    differences.forEach(each -> parts.add(each.part().whole()));
    return parts;
  }

  private static boolean isOfKind(List<Observation> model, int statement, Answer actual) {
    return statement < model.size()
        && model.get(statement).answer().getClass() == actual.getClass();
  }
}
