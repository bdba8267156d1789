package org.numspec.reports.baseline;

import java.util.Locale;

/** How a verdict stands against what is expected: the scenario's tags and the baseline. */
public enum Standing {
  /** Green without a baseline. */
  EXPECTED,
  /** The baseline pins exactly this difference. */
  ACCEPTED,
  /** A difference that the baseline does not list. */
  NEW,
  /** The baseline pins another difference for this scenario. */
  CHANGED,
  /** The baseline pins a difference that no longer happens. */
  HEALED,
  /** An error, or a declared drift that no longer happens. No baseline can accept these. */
  UNACCEPTABLE;

  public boolean green() {
    return this == EXPECTED || this == ACCEPTED;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
