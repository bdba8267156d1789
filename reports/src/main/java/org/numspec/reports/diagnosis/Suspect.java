package org.numspec.reports.diagnosis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A possible cause, and the exhibits that it would explain. It is a sign, or else a subject.
 *
 * @param gain how well it tells those exhibits from the scenarios that went right
 */
record Suspect(
    @Nullable String sign, @Nullable Subject subject, List<Exhibit> exhibits, double gain) {

  /**
   * How much knowing a trait says about which scenarios fail: the log-likelihood ratio of a
   * two-by-two table. It is 0 for a trait that is no commoner among the failures.
   */
  static double gain(int failingWith, int failing, int passingWith, int passing) {
    // A run of a few scenarios has no passing ones to speak of, and must still rank its suspects.
    int others = passing + 100;
    if ((long) failingWith * others <= (long) passingWith * failing) {
      return 0;
    }
    return entropy(failing, others)
        - entropy(failingWith, passingWith)
        - entropy(failing - failingWith, others - passingWith);
  }

  private static double entropy(int one, int other) {
    return timesLog(one + other) - timesLog(one) - timesLog(other);
  }

  private static double timesLog(int count) {
    return count <= 0 ? 0 : count * StrictMath.log(count);
  }
}
