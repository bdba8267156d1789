package org.numspec.reports.model;

import java.util.Locale;

/** Why a scenario has no verdict on a target. */
public enum Skip {
  /** Its {@code @since} and {@code @until} tags leave out the target's release. */
  OUT_OF_SCOPE,
  /** The target lacks a capability that it needs. */
  CAPABILITY,
  /** The target answered one of its statements with {@link Answer.Unsupported}. */
  UNSUPPORTED,
  /** It ran, and {@code --ignore bugs} or {@code --ignore incidental} leaves it out. */
  IGNORED;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
