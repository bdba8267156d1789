package org.numspec.reports.diagnosis;

/** What a difference would do to an application, gravest first. */
public enum Harm {
  CRASH("crash", "crashes"),
  WRONG_VALUE("wrong value", "wrong values"),
  MISSING_ERROR("missing error", "missing errors"),
  REFUSAL("refusal", "refusals"),
  NOTATION("notation", "notation"),
  ERROR_CODE("error code", "error codes"),
  WARNINGS("warnings", "warnings"),
  TYPES("types", "types and metadata"),
  WORDING("wording", "wording"),
  /** The scenario pins a bug or an accident of MySQL's, which nobody needs to copy. */
  ACCIDENT("bug or accident of MySQL", "bugs and accidents of MySQL"),
  /** The target is right where MySQL is wrong. */
  BETTER("better than MySQL", "better than MySQL"),
  /** Nothing in the target needs fixing, but a scenario, a tag or the baseline does. */
  UPKEEP("scenario or baseline", "scenarios and baseline"),
  NOT_RUN("not run", "not run"),
  NONE("", "");

  private final String label;
  private final String title;

  Harm(String label, String title) {
    this.label = label;
    this.title = title;
  }

  /** Describes one cause. */
  public String label() {
    return label;
  }

  /** Heads a list of causes. */
  public String title() {
    return title;
  }
}
