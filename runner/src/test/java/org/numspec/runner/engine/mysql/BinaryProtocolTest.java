package org.numspec.runner.engine.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.runner.engine.harness.Sessions.cells;
import static org.numspec.runner.engine.harness.Sessions.given;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.Parameter.Type;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Server;

/** What is decoded from binary rows is checked against the same server's own text. */
@NeedsServers
class BinaryProtocolTest {
  private static void assertSameInBoth(TargetSession session, String sql) {
    Answer text = session.execute(sql);
    Answer binary = session.execute(sql, List.of());
    assertThat(text).as(sql).isInstanceOf(Answer.Rows.class);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < ((Answer.Rows) text).rows().size(); i++) {
      List<String> written = ((Answer.Rows) text).rows().get(i);
      List<String> decoded = ((Answer.Rows) binary).rows().get(i);
      if (!written.equals(decoded) && differences.size() < 5) {
        differences.add(written + " was decoded as " + decoded);
      }
    }
    assertThat(differences).as(sql).isEmpty();
    assertThat(binary.warnings()).as(sql).isEqualTo(text.warnings());
  }

  @ParameterizedTest
  @EnumSource(names = {"MYSQL_5_7", "MYSQL_8_0"})
  void realNumbersOfEverySizeReadAsTheServerWritesThem(Server server) {
    Random random = new Random(1);
    List<Double> values = new ArrayList<>(List.of(0.0, -0.0, 1e23, 0.125, 2.5, 1234565.0));
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      values.add(Math.scalb(1.0, exponent));
      values.add(Math.scalb(random.nextDouble(-1, 1), exponent));
      values.add(random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-20, 40)));
      long digits = random.nextLong() >> random.nextInt(64);
      values.add(BigDecimal.valueOf(digits, random.nextInt(-10, 30)).doubleValue());
    }
    try (Target target = server.connect();
        TargetSession session = target.openSession()) {
      given(
          session,
          "SET sql_mode = ''",
          "CREATE TABLE t (d DOUBLE, f FLOAT, d2 DOUBLE(200,2), d30 DOUBLE(60,30), f3 FLOAT(30,3),"
              + " dz DOUBLE ZEROFILL, fz FLOAT ZEROFILL, z2 DOUBLE(12,2) ZEROFILL)");
      List<String> rows =
          values.stream()
              .map(value -> value.toString().contains("E") ? "" + value : value + "e0")
              .map(value -> "(" + String.join(",", Collections.nCopies(8, value)) + ")")
              .toList();
      given(session, "INSERT INTO t VALUES " + String.join(",", rows));
      for (String cell : "d f d2 d30 f3 dz fz z2 -d d/3 f+0 d2/7 f3*f3 ROUND(d,3)".split(" ")) {
        assertSameInBoth(session, "SELECT " + cell + " FROM t");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void soDoTheOtherTypes(Server server) {
    try (Target target = server.connect();
        TargetSession session = target.openSession()) {
      given(
          session,
          "SET sql_mode = ''",
          """
          CREATE TABLE n (a TINYINT, b TINYINT UNSIGNED, c SMALLINT, d MEDIUMINT,
            e MEDIUMINT UNSIGNED, f INT(4) ZEROFILL, g BIGINT, h BIGINT UNSIGNED,
            i DECIMAL(6,2) ZEROFILL, j BIT(10), k YEAR)
          """,
          "CREATE TABLE w (a DATE, b DATETIME, c DATETIME(3), d TIME, e TIME(6), f BLOB)",
          "INSERT INTO w VALUES (0, 0, 0, 0, 0, ''), (NULL, NULL, NULL, NULL, NULL, NULL)",
          """
          INSERT INTO w VALUES ('0999-02-03', '2001-02-03', '2001-02-03 04:05:06.07',
            '-838:59:59', '25:00:00.000001', x'FB00')
          """);
      for (String value : List.of("-1e30", "-1", "0", "5", "1e30", "NULL")) {
        given(session, "INSERT INTO n VALUES (" + (value + ",").repeat(10) + value + ")");
      }
      assertSameInBoth(session, "SELECT * FROM n");
      assertSameInBoth(session, "SELECT * FROM w");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MYSQL_5_7", "MYSQL_8_0"})
  void warningsOfPreparingAreListedOnce(Server server) {
    try (Target target = server.connect();
        TargetSession session = target.openSession()) {
      assertSameInBoth(session, "SELECT ROUND(0.5, '1x')");
      assertSameInBoth(session, "SELECT -CAST('1x' AS SIGNED), 1 && 1, 1/0");
    }
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void theFlagPreparesWhatCanBePrepared(Server server) {
    try (Target target = Server.start(server.rootUrl(), "--protocol=binary");
        TargetSession session = target.openSession()) {
      given(session, "CREATE TABLE t (a INT)", "PREPARE s FROM 'SELECT 1'", "LOCK TABLES t READ");
      assertThat(cells(session, "EXECUTE s")).containsExactly("1");
      assertThat(cells(session, "SHOW STATUS LIKE 'Com_stmt_execute'").get(1)).isNotEqualTo("0");
      given(session, "SELECT '1x' + 0");
      assertThat(cells(session, "SHOW WARNINGS")).contains("1292");
      assertThat(((Answer.Failed) session.execute("SELECT ?")).code()).isEqualTo(1064);
    }
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void parametersArriveWithTheirTypes(Server server) {
    List<Parameter> parameters =
        List.of(
            new Parameter(Type.BIGINT, "-9223372036854775808"),
            new Parameter(Type.BIGINT_UNSIGNED, "18446744073709551615"),
            new Parameter(Type.DECIMAL, "1.50"),
            new Parameter(Type.DOUBLE, "1e20"),
            new Parameter(Type.VARCHAR, "é".repeat(200)),
            new Parameter(Type.VARCHAR, "x".repeat(70_000)),
            new Parameter(Type.NULL, null),
            new Parameter(Type.VARCHAR, ""),
            new Parameter(Type.BIGINT, null));
    try (Target target = server.connect();
        TargetSession session = target.openSession()) {
      Answer.Rows answer = (Answer.Rows) session.execute("SELECT ?" + ", ?".repeat(8), parameters);
      assertThat(answer.rows().get(0).subList(0, 2))
          .containsExactly("-9223372036854775808", "18446744073709551615");
      assertThat(new BigDecimal(answer.rows().get(0).get(2))).isEqualByComparingTo("1.5");
      assertThat(answer.rows().get(0).subList(3, 9))
          .isEqualTo(parameters.stream().skip(3).map(Parameter::text).toList());
      assertThat(answer.columns().subList(2, 4))
          .extracting(column -> column.type())
          .containsExactly("DECIMAL", "DOUBLE");
      assertThat(((Answer.Failed) session.execute("SELECT ?", parameters)).code()).isEqualTo(1210);
    }
  }
}
