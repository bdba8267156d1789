package org.numspec.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.numspec.reference.Outcome;
import org.numspec.reference.Release;
import org.numspec.reference.Session;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.mysql.WireConnection;
import org.numspec.runner.engine.mysql.WireConnector;
import org.numspec.runner.engine.support.JdbcUrl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** SELECT expressions a second, from SQL text to cell text, on one thread. */
@Fork(1)
@Warmup(iterations = 25, time = 1)
@Measurement(iterations = 8, time = 1)
@State(Scope.Thread)
public class SelectBenchmark {
  static final String URL_PROPERTY = "numspec.benchmarks.url";
  private static final Duration TIMEOUT = Duration.ofMinutes(1);

  private final List<String> selects = new Workloads().selects(10_000);
  private final Session session = Session.open(Release.MYSQL_8_0);
  private final WireConnection wire =
      new WireConnector(new JdbcUrl(Objects.requireNonNull(System.getProperty(URL_PROPERTY))))
          .connect(TIMEOUT);
  private int position;

  public SelectBenchmark() {}

  private String next() {
    position = (position + 1) % selects.size();
    return selects.get(position);
  }

  @Benchmark
  public Outcome reference() {
    Outcome outcome = session.execute(next());
    if (outcome instanceof Outcome.Unsupported unsupported) {
      throw new IllegalStateException(unsupported.reason());
    }
    return outcome;
  }

  /** One round trip. Unlike the reference, the server is not asked for its warnings. */
  @Benchmark
  public Answer server() throws IOException {
    return wire.query(next(), TIMEOUT);
  }
}
