package org.numspec.reports.baseline;

import java.util.Locale;

/** How a verdict stands against what is expected: the scenario's tags and the baseline. */
public enum Standing {
  /** Green without a baseline. */
  EXPECTED,
  /** The baseline pins exactly this difference. */
  ACCEPTED,
  /** A difference, or an unsupported scenario, that the baseline does not list. */
  NEW,
  /** The baseline pins another difference for this scenario. */
  CHANGED,
  /** The baseline pins a difference that no longer happens. */
  HEALED,
  /**
   * A lost target, a stale drift tag, or a skip under {@code --no-skips}. No baseline accepts
   * these.
   */
  UNACCEPTABLE;

  public boolean green() {
    return this == EXPECTED || this == ACCEPTED;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
