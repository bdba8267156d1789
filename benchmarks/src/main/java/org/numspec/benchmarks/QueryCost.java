package org.numspec.benchmarks;

import java.io.IOException;
import org.numspec.reference.Outcome;
import org.numspec.reference.Release;
import org.numspec.reference.Session;

/** Times one query on a warm reference, apart from the JVM's start and the loading of its rows. */
final class QueryCost {
  static final String JOIN =
      "SELECT COUNT(*), SUM(o.total) FROM orders o JOIN customers c ON c.id = o.customer";
  static final String GROUP = "SELECT customer, AVG(total) FROM orders GROUP BY customer";

  private static final int SMALL_ROWS = 10_000;
  private static final int GROWTH = 10;
  private static final int WARM_UP_ROUNDS = 10;
  private static final int ROUNDS = 15;

  private final Session small = shop(SMALL_ROWS);
  private final Session large = shop(GROWTH * SMALL_ROWS);

  private static Session shop(int rows) {
    Session session = Session.open(Release.MYSQL_8_0);
    new Workloads().shop(rows, 0).forEach(sql -> run(session, sql));
    return session;
  }

  /** The median seconds on the small tables and on the large ones, which take turns. */
  double[] race(String query) throws IOException {
    // Both sides read as many rows in a round, so that they meet as many garbage collections.
    Race.Entrant[] sides = {() -> seconds(small, query, GROWTH), () -> seconds(large, query, 1)};
    Race.of(WARM_UP_ROUNDS, sides);
    return Race.of(ROUNDS, sides);
  }

  private static double seconds(Session session, String query, int times) {
    long start = System.nanoTime();
    for (int i = 0; i < times; i++) {
      run(session, query);
    }
    return (System.nanoTime() - start) / 1e9 / times;
  }

  private static void run(Session session, String sql) {
    Outcome outcome = session.execute(sql);
    if (outcome instanceof Outcome.Failed || outcome instanceof Outcome.Unsupported) {
      throw new IllegalStateException(outcome.toString());
    }
  }
}
