package org.numspec.reports.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * A step that did not hold.
 *
 * @param step the step as written, with its keyword
 * @param line the step's line in the feature file
 * @param statement the index of the observation that the step judged, or -1 for none
 * @param aspects what is wrong. The failure stops counting once all of these are ignored, so a
 *     wrong error text is {@code {MESSAGES}} and a wrong error code includes {@code VALUES}. A
 *     wrong warning text is {@code {MESSAGES}} with {@code aboutWarnings}.
 * @param aboutWarnings whether the step is about nothing but warnings, so that ignoring warnings
 *     ignores it whatever its aspects
 */
public record FailedAssertion(
    String step,
    int line,
    int statement,
    String expected,
    String actual,
    Set<Aspect> aspects,
    boolean aboutWarnings) {
  public FailedAssertion {
    if (aspects.isEmpty()) {
      throw new IllegalArgumentException("a failed assertion needs an aspect: " + step);
    }
    aspects = Collections.unmodifiableSet(EnumSet.copyOf(aspects));
  }

  /** Whether this is still a failure when the given aspects are ignored. */
  public boolean counts(Set<Aspect> ignored) {
    return !ignored.containsAll(aspects)
        && !(aboutWarnings && ignored.contains(Aspect.WARNINGS))
        && !(ignored.contains(Aspect.CODES) && onlyCode());
  }

  /** Whether the step wanted an error, and got one with another code or SQLSTATE. */
  public boolean onlyCode() {
    return aspects.contains(Aspect.VALUES)
        && expected.matches("(?s)error \\d+( \\(.*)?")
        && actual.matches("(?s)error -?\\d+ \\(.*");
  }
}
