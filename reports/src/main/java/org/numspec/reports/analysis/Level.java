package org.numspec.reports.analysis;

import java.util.Set;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.verdict.Part;

/** How strictly compatibility is scored. Each level includes the ones before it. */
public enum Level {
  /** MySQL's value where it gives one, and any error where it fails. */
  OUTCOME("outcome", "right value or refusal"),
  VALUES("values", "+ error codes"),
  WARNINGS("warnings", "+ warnings and types"),
  MESSAGES("messages", "+ message text");

  public final String key;
  public final String title;

  Level(String key, String title) {
    this.key = key;
    this.title = title;
  }

  /** The first level at which a difference counts. */
  static Level of(Part part, boolean onlyCode) {
    return switch (part.aspect()) {
      case TYPES, WARNINGS -> WARNINGS;
      case MESSAGES -> MESSAGES;
      default -> onlyCode ? VALUES : OUTCOME;
    };
  }

  /** A score would flatter a target if what the level is named for was not compared. */
  public boolean measured(Set<Aspect> ignored) {
    return compareTo(VALUES) <= 0
        || !ignored.contains(Aspect.WARNINGS)
            && (this == WARNINGS || !ignored.contains(Aspect.MESSAGES));
  }

  /** As {@link #measured}; but without codes, {@link #VALUES} only repeats the level before it. */
  public boolean shown(Set<Aspect> ignored) {
    return measured(ignored) && !(this == VALUES && ignored.contains(Aspect.CODES));
  }
}
