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
    Observation expected = model.get(statement);
    if (Comparison.ofStatement(statement, expected, actual, ignored).isEmpty()) {
      return SAME;
    }
    // An earlier statement may have stored the result that this one reads.
    boolean fromLibrary =
        model.subList(0, statement + 1).stream()
            .anyMatch(each -> LastDigit.callsLibrary(each.sql()));
    Answer aligned = fromLibrary ? LastDigit.aligned(expected.answer(), actual) : actual;
    return fromLibrary && Comparison.ofStatement(statement, expected, aligned, ignored).isEmpty()
        ? BUT_FOR_LAST_DIGIT
        : DIFFERENT;
  }

  /**
   * Whether each part of an answer is as one of two models has it. MySQL changed a statement's
   * cells, types and warnings at different times, so a build between the models may mix them.
   */
  public static boolean mixes(
      List<Observation> one,
      List<Observation> other,
      int statement,
      Answer actual,
      Set<Aspect> ignored) {
    Set<Part> differing = EnumSet.allOf(Part.class);
    for (List<Observation> model : List.of(one, other)) {
      // Beside another kind of answer, the lesser parts are not compared and would seem to agree.
      if (statement >= model.size()
          || model.get(statement).answer().getClass() != actual.getClass()) {
        return false;
      }
      differing.retainAll(
          Comparison.ofStatement(statement, model.get(statement), actual, ignored).stream()
              .map(difference -> difference.part().whole())
              .toList());
    }
    return differing.isEmpty();
  }
}
