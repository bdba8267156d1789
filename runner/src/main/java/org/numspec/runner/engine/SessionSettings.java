package org.numspec.runner.engine;

import java.util.Locale;
import org.numspec.runner.input.BadInputException;

/** What the sessions of a server start with. */
public enum SessionSettings {
  /** Those of an unconfigured MySQL, which the reference and the bundled features assume. */
  STOCK,
  /** The server's own. */
  OWN;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static SessionSettings named(String label) {
    for (SessionSettings each : values()) {
      if (each.label().equalsIgnoreCase(label)) {
        return each;
      }
    }
    throw new BadInputException("--settings " + label + ": give stock or own");
  }
}
