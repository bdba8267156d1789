package org.numspec.reports.verdict;

import java.util.Set;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.FailedAssertion;

/** A part of an answer that is compared and shown on its own, gravest first. */
public enum Part {
  RESULT("result", Aspect.VALUES),
  WARNINGS("warnings", Aspect.WARNINGS),
  TYPES("types", Aspect.TYPES),
  NAMES("names", Aspect.TYPES),
  ERROR_TEXT("error text", Aspect.MESSAGES),
  WARNING_TEXT("warning text", Aspect.MESSAGES);

  private final String label;
  private final Aspect aspect;

  Part(String label, Aspect aspect) {
    this.label = label;
    this.aspect = aspect;
  }

  /** The gravest part that a failed assertion is about, of those that are not ignored. */
  public static Part of(FailedAssertion failure, Set<Aspect> ignored) {
    for (Part part : values()) {
      // Two aspects have two parts each, and the step tells which is meant.
      boolean otherPart =
          part == ERROR_TEXT && failure.aboutWarnings()
              || part == TYPES && failure.step().endsWith("names are:");
      if (failure.aspects().contains(part.aspect) && !part.ignoredBy(ignored) && !otherPart) {
        return part;
      }
    }
    return RESULT;
  }

  /** The part that this one is the text of, or else itself. */
  Part whole() {
    return this == ERROR_TEXT ? RESULT : this == WARNING_TEXT ? WARNINGS : this;
  }

  public String label() {
    return label;
  }

  public Aspect aspect() {
    return aspect;
  }

  /** Whether this part is left out of a comparison that ignores the given aspects. */
  public boolean ignoredBy(Set<Aspect> ignored) {
    return ignored.contains(aspect) || this == WARNING_TEXT && ignored.contains(Aspect.WARNINGS);
  }
}
