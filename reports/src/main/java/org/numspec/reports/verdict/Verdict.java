package org.numspec.reports.verdict;

import java.util.Locale;

/** Who is wrong about one scenario on one target, if anyone is. */
public enum Verdict {
  CONFORMS,
  SPEC_DRIFT,
  SERVER_DEVIATES,
  REFERENCE_DEVIATES,
  DIFFERS,
  SKIPPED,
  ERROR;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The name in reports, such as {@code spec-drift}. */
  public String label() {
    return label;
  }
}
