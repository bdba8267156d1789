package org.numspec.reports.verdict;

import java.util.Set;
import org.numspec.reports.model.Aspect;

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
