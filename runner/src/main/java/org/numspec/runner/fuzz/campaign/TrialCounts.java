package org.numspec.runner.fuzz.campaign;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** How many cases ended each way. */
final class TrialCounts {
  private long agreed;
  private long differed;
  private long unsupported;
  private long broke;

  void add(Trial trial) {
    if (trial instanceof Trial.Agreed) {
      agreed++;
    } else if (trial instanceof Trial.Differed) {
      differed++;
    } else if (trial instanceof Trial.Unsupported) {
      unsupported++;
    } else if (trial instanceof Trial.Broke) {
      broke++;
    }
  }

  /** The cases that ran. */
  long total() {
    return agreed + differed + unsupported + broke;
  }

  boolean allAgreed() {
    return agreed > 0 && agreed == total();
  }

  @Override
  public String toString() {
    // Rounded down, so that 100% means all.
    BigDecimal percent =
        BigDecimal.valueOf(100 * agreed)
            .divide(BigDecimal.valueOf(Math.max(total(), 1)), 3, RoundingMode.DOWN);
    return "%s of %s cases agree (%s%%), %s differ, %s unsupported%s"
        .formatted(
            agreed,
            total(),
            percent,
            differed,
            unsupported,
            broke == 0 ? "" : ", " + broke + " broke the target");
  }
}
