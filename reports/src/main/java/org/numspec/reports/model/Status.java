package org.numspec.reports.model;

import java.util.Locale;

/** How a scenario's own assertions fared on one target. */
public enum Status {
  PASSED,
  FAILED,
  SKIPPED,
  ERROR;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
