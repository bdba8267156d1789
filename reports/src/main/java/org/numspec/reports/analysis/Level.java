package org.numspec.reports.analysis;

import java.util.Set;
import org.numspec.reports.model.Aspect;

/** How strictly compatibility is scored. Each level includes the ones before it. */
public enum Level {
  VALUES("values", "values and errors"),
  WARNINGS("warnings", "+ warnings and types"),
  MESSAGES("messages", "+ message text");

  public final String key;
  public final String title;

  Level(String key, String title) {
    this.key = key;
    this.title = title;
  }

  /** The first level at which an aspect counts. */
  static Level of(Aspect aspect) {
    return switch (aspect) {
      case TYPES, WARNINGS -> WARNINGS;
      case MESSAGES -> MESSAGES;
      default -> VALUES;
    };
  }

  /** A score would flatter a target if what the level is named for was not compared. */
  public boolean measured(Set<Aspect> ignored) {
    return this == VALUES
        || !ignored.contains(Aspect.WARNINGS)
            && (this == WARNINGS || !ignored.contains(Aspect.MESSAGES));
  }
}
