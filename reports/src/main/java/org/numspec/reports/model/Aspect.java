package org.numspec.reports.model;

import java.util.Locale;

/**
 * Something that a run judges. All but values can be ignored. The first four are the sides of an
 * answer, gravest first, and a difference or a failed step has one of those.
 */
public enum Aspect {
  /** Cells, affected rows, success or failure, error code and SQLSTATE. */
  VALUES,
  /** Column types, names and display widths. */
  TYPES,
  /** The level, code and order of warnings. Ignoring them ignores their text too. */
  WARNINGS,
  /** The text of errors and warnings. */
  MESSAGES,
  /** Of the values, which error it is that refuses a statement. */
  CODES,
  /** The scenarios tagged {@code @bug}. */
  BUGS,
  /** The scenarios tagged {@code @incidental}. */
  INCIDENTAL;

  /** The name that {@code --ignore} and the reports use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
