package org.numspec.runner.engine.support;

import java.math.BigDecimal;
import java.time.Duration;
import org.numspec.runner.api.TargetException;

/** What server targets share about time limits. */
public final class Timeouts {
  /** For tidying up after a server that may have hung. */
  public static final Duration FAREWELL = Duration.ofSeconds(5);

  /** How long a server may take to show that it is alive. */
  public static final Duration SIGN_OF_LIFE = Duration.ofSeconds(10);

  /** How long somebody else's engine is given to come back, as under a supervisor. */
  private static final Duration TIME_TO_RETURN = Duration.ofSeconds(5);

  private static final Duration LEAST_HOUSEKEEPING = Duration.ofSeconds(15);

  private Timeouts() {}

  /** A short --timeout is meant for the user's statements, not for logging in or making schemas. */
  public static Duration housekeeping(Duration timeout) {
    return timeout.compareTo(LEAST_HOUSEKEEPING) > 0 ? timeout : LEAST_HOUSEKEEPING;
  }

  /** Repeats a check for a few seconds while it throws, and then lets it throw. */
  public static void untilBack(Runnable check) {
    long deadline = System.nanoTime() + TIME_TO_RETURN.toNanos();
    while (true) {
      try {
        check.run();
        return;
      } catch (TargetException down) {
        if (System.nanoTime() - deadline > 0) {
          throw down;
        }
        pause(Duration.ofMillis(250));
      }
    }
  }

  public static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw ExitHook.interrupted();
    }
  }

  public static String expired(Duration timeout) {
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return "timed out: no answer within " + seconds + " s (see --timeout)";
  }
}
