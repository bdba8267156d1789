package org.numspec.benchmarks;

import java.io.IOException;
import java.util.Arrays;

/** Times several things in turns, so that a busy spell of the machine hits them alike. */
final class Race {
  /** Something that can be timed again and again. */
  interface Entrant {
    double seconds() throws IOException;
  }

  private Race() {}

  /** Each entrant's median time. */
  static double[] of(int rounds, Entrant... entrants) throws IOException {
    double[][] times = new double[entrants.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < entrants.length; i++) {
        times[i][round] = entrants[i].seconds();
      }
    }
    return Arrays.stream(times)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
        .toArray();
  }
}
