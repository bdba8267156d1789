package org.numspec.reference.syntax;

import java.util.List;

/** A key as it was written; an empty name is left for the table to choose. */
public record KeyDefinition(Sort sort, String name, List<String> columns) {
  /** Strongest first. */
  public enum Sort {
    PRIMARY,
    UNIQUE,
    PLAIN
  }
}
