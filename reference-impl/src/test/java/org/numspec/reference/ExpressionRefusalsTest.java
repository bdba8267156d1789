package org.numspec.reference;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expressions that a server answers and the model could only guess at. */
class ExpressionRefusalsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "d + 1",
        "ROUND(d)",
        "CAST(d AS SIGNED)",
        "SUM(d)",
        "d > 20240101",
        "d > '2024-1-1'",
        "d > '2024-02-30'",
        "e + 0",
        "STRCMP('א', 'ב' COLLATE utf8mb4_unicode_ci)",
        "'a' < 'b' COLLATE utf8mb4_polish_ci",
        "l = '日'",
        "(1, 2) IN ((1, '2'), (3, '4'))",
        "RAND(1)"
      })
  void areUnsupported(String expression) {
    for (Release release : Release.values()) {
      Session session = Session.open(release);
      session.execute("CREATE TABLE t (d DATE, e ENUM('a'), l CHAR(1) CHARSET latin1)");
      assertThat(session.execute("INSERT INTO t VALUES ('2024-01-01', 'a', 'a')"))
          .isInstanceOf(Outcome.Done.class);
      assertThat(session.execute("SELECT " + expression + " FROM t"))
          .isInstanceOf(Outcome.Unsupported.class);
    }
  }
}
