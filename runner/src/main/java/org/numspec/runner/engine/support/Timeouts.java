package org.numspec.runner.engine.support;

import java.math.BigDecimal;
import java.time.Duration;

/** What server targets share about time limits. */
public final class Timeouts {
  /** For tidying up after a server that may have hung. */
  public static final Duration FAREWELL = Duration.ofSeconds(5);

  private static final Duration LEAST_HOUSEKEEPING = Duration.ofSeconds(15);

  private Timeouts() {}

  /** A short --timeout is meant for the user's statements, not for logging in or making schemas. */
  public static Duration housekeeping(Duration timeout) {
    return timeout.compareTo(LEAST_HOUSEKEEPING) > 0 ? timeout : LEAST_HOUSEKEEPING;
  }

  public static String expired(Duration timeout) {
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return "timed out: no answer within " + seconds + " s (see --timeout)";
  }
}
