package org.numspec.benchmarks;

import java.util.stream.DoubleStream;
import org.numspec.reference.Outcome;
import org.numspec.reference.Release;
import org.numspec.reference.Session;

/** Times one query on a warm reference, apart from the JVM's start and the loading of its rows. */
final class QueryCost {
  static final String JOIN =
      "SELECT COUNT(*), SUM(o.total) FROM orders o JOIN customers c ON c.id = o.customer";
  static final String GROUP = "SELECT customer, AVG(total) FROM orders GROUP BY customer";

  private static final int WARM_UP_ROUNDS = 10;
  private static final int ROUNDS = 15;

  private final Session session = Session.open(Release.MYSQL_8_0);

  QueryCost(int rows) {
    new Workloads().shop(rows, 0).forEach(this::run);
  }

  /** The median. */
  double seconds(String query) {
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      run(query);
    }
    return DoubleStream.generate(() -> run(query)).limit(ROUNDS).sorted().toArray()[ROUNDS / 2];
  }

  private double run(String sql) {
    long start = System.nanoTime();
    Outcome outcome = session.execute(sql);
    if (outcome instanceof Outcome.Failed || outcome instanceof Outcome.Unsupported) {
      throw new IllegalStateException(outcome.toString());
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
