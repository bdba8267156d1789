package org.numspec.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two tables of 10,000 rows have five times the pairs that a statement may try, so an answer shows
 * that it did not try them all.
 */
class QueryCostTest {
  private static final int ROWS = 10_000;
  private static final Session SESSION = Session.open(Release.MYSQL_5_7);

  @BeforeAll
  static void fill() {
    String rows =
        IntStream.range(0, ROWS)
            .mapToObj(i -> "(" + i + "," + i + "," + i + ",'k" + i + "')")
            .collect(Collectors.joining(","));
    SESSION.execute("CREATE TABLE t (id INT PRIMARY KEY, n BIGINT, f DOUBLE(9,2), s VARCHAR(9))");
    assertInstanceOf(Outcome.Done.class, SESSION.execute("INSERT INTO t VALUES " + rows));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t JOIN t u ON t.n = u.id",
        "t JOIN t u ON t.f = u.f",
        "t JOIN t u USING (s)",
        "t LEFT JOIN t u ON t.n + 1 <=> u.n",
        "t, t u, t w WHERE t.n = w.n AND u.n = w.id",
        "t WHERE n IN (SELECT id FROM t)",
        "t WHERE EXISTS (SELECT * FROM t u WHERE u.n = t.n)",
        "t WHERE (SELECT MAX(f) FROM t u WHERE u.id = t.n) >= 0",
        "(SELECT s, SUM(f) FROM t GROUP BY s) d"
      })
  void equalitiesAreNotTriedPairByPair(String from) {
    Outcome outcome = SESSION.execute("SELECT COUNT(*) FROM " + from);
    assertEquals(
        List.of(List.of(String.valueOf(ROWS))),
        assertInstanceOf(Outcome.Rows.class, outcome).rows());
  }

  @ParameterizedTest
  @ValueSource(strings = {"t, t u", "t JOIN t u ON t.n < u.n"})
  void aHugeJoinIsRefusedAtItsLimit(String from) {
    assertRefused("SELECT COUNT(*) FROM " + from, "more than 20000000 rows");
  }

  @Test
  void queriesThatMultiplyThemselvesAreRefused() {
    StringBuilder tables = new StringBuilder("WITH w0 AS (SELECT 1 AS x)");
    String doubling = "SELECT id AS x FROM t";
    for (int i = 1; i < 30; i++) {
      tables.append(", w%d AS (SELECT a.x FROM w%d a, w%<d b LIMIT 1)".formatted(i, i - 1));
      doubling = "SELECT x + x AS x FROM (" + doubling + ") d";
    }
    assertRefused(doubling, "a merged column");
    assertRefused("SELECT " + "(SELECT ".repeat(70) + "1" + ")".repeat(70), "deeper than");
    Outcome outcome = Session.open(Release.MYSQL_8_0).execute(tables + " SELECT * FROM w29");
    assertTrue(assertInstanceOf(Outcome.Unsupported.class, outcome).reason().contains("uses of"));
  }

  @Test
  void anAnswerThatDependsOnThePlanIsRefused() {
    assertRefused("SELECT 1 FROM t JOIN t u ON t.s = u.id", "depend on its plan");
    assertRefused("SELECT 0.3333 IN (SELECT n / 3 FROM t)", "hidden digits");
    assertRefused("SELECT t.n FROM t JOIN t u ON t.n = u.id LIMIT 1", "LIMIT without ORDER BY");
    SESSION.execute("CREATE TABLE k (a BIGINT PRIMARY KEY, d DOUBLE)");
    SESSION.execute("INSERT INTO k VALUES (9007199254740993, 9007199254740992)");
    assertRefused("SELECT 1 FROM k JOIN k u ON k.a = u.d", "whether it uses a key");
  }

  @Test
  void anAverageThatCrashesServersIsRefused() {
    assertRefused("SELECT AVG(0." + "1".repeat(40) + ") FROM t GROUP BY n", "more than 30 places");
  }

  private static void assertRefused(String sql, String reason) {
    String given = assertInstanceOf(Outcome.Unsupported.class, SESSION.execute(sql)).reason();
    assertTrue(given.contains(reason), given);
  }
}
