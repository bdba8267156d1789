package org.numspec.reports.model;

import java.util.Locale;

/** A side of an answer that can be compared, gravest first. All but values can be ignored. */
public enum Aspect {
  /** Cells, affected rows, success or failure, error code and SQLSTATE. */
  VALUES,
  /** Column types, names and display widths. */
  TYPES,
  /** The level, code and order of warnings. Ignoring them ignores their text too. */
  WARNINGS,
  /** The text of errors and warnings. */
  MESSAGES;

  /** The name that {@code --ignore} and the reports use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
