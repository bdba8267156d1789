package org.numspec.runner.engine;

import java.util.Locale;

/** How statements without parameters are sent. */
public enum Protocol {
  TEXT,
  /** As server-side prepared statements. */
  BINARY;

  /** As {@code --protocol} takes it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
