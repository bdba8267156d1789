package org.numspec.runner.engine.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numspec.runner.engine.harness.Sessions.cells;
import static org.numspec.runner.engine.harness.Sessions.error;
import static org.numspec.runner.engine.harness.Sessions.given;
import static org.numspec.runner.engine.harness.Sessions.rows;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.reports.model.Column;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.harness.Numspec;
import org.numspec.runner.engine.harness.Server;

/** H2 has schemas, and SQLite has not even those. Neither has SHOW WARNINGS or sql_mode. */
class DriverTargetTest {
  private static final String H2 = "jdbc:h2:mem:numspec;MODE=MySQL;DATABASE_TO_LOWER=TRUE";

  @TempDir Path folder;

  private static String driverOption() throws URISyntaxException {
    return "--driver="
        + Path.of(org.h2.Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private String url(String engine) {
    return "jdbc:" + engine + ":" + folder.resolve("database");
  }

  @Test
  void answersWithMySqlsNamesForTypes() {
    try (Target target = Server.start(H2);
        TargetSession session = target.openSession()) {
      assertThat(target.version()).startsWith("H2 ");
      assertThat(target.capabilities())
          .containsOnly("parameters", "text-protocol", "built-in-defaults", "no-binary-log");
      given(
          session,
          "CREATE TABLE t (i INT, d DECIMAL(30,20), b VARBINARY(2))",
          "INSERT INTO t VALUES (NULL, 0.00000000001, x'FF00')");
      assertThat(cells(session, "SELECT * FROM t"))
          .containsExactly(null, "0.00000000001000000000", "x'FF00'");
      assertThat(rows(session, "SELECT * FROM t").columns())
          .extracting(Column::type)
          .containsExactly("INT", "DECIMAL", "VARBINARY");
      assertThat(error(session, "SELECT 1/0").sqlState()).isEqualTo("22012");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "sqlite"})
  void eachSessionStartsEmptyHoweverManyAreAskedForAtOnce(String engine) {
    try (Target target = Server.start(url(engine))) {
      Runnable scenario =
          () -> {
            try (TargetSession session = target.openSession()) {
              given(session, "CREATE TABLE t (a INT)", "CREATE VIEW v AS SELECT a FROM t");
            }
          };
      Stream.generate(() -> CompletableFuture.runAsync(scenario, task -> new Thread(task).start()))
          .limit(16)
          .toList()
          .forEach(CompletableFuture::join);
    }
  }

  @Test
  void leavesTheUsersTablesAloneAndNoSchemaBehind() throws SQLException {
    try (Connection theirs = DriverManager.getConnection(url("h2"));
        Statement statement = theirs.createStatement()) {
      statement.execute("CREATE TABLE t AS SELECT 42 AS a");
      try (Target target = Server.start(url("h2"))) {
        given(target.openSession(), "DROP TABLE IF EXISTS t", "CREATE TABLE t (a INT)");
      }
      assertThat(number(statement, "SELECT a FROM t")).isEqualTo(42);
      assertThat(number(statement, "SELECT COUNT(*) FROM information_schema.schemata"))
          .isEqualTo(2);
    }
  }

  @Test
  void refusesToShareADatabaseThatHasTables() throws SQLException {
    try (Connection theirs = DriverManager.getConnection(url("sqlite"));
        Statement statement = theirs.createStatement()) {
      statement.execute("CREATE TABLE t AS SELECT 42 AS a");
      assertThatThrownBy(() -> Server.start(url("sqlite")))
          .isInstanceOf(TargetException.class)
          .hasMessageContaining("connect to an empty database");
      assertThat(number(statement, "SELECT a FROM t")).isEqualTo(42);
    }
  }

  @Test
  void borrowsASchemaOnlyIfItIsEmptyAndLeavesItSo() throws SQLException {
    try (Connection theirs = DriverManager.getConnection(url("h2"));
        Statement statement = theirs.createStatement()) {
      statement.execute("CREATE SCHEMA a_b; CREATE SCHEMA axb; CREATE TABLE axb.t AS SELECT 42 a");
      assertThatThrownBy(() -> Server.start(url("h2"), "--empty-schema=AXB"))
          .hasMessageEndingWith("it holds the table T");
      try (Target target = Server.start(url("h2"), "--empty-schema=A_B")) {
        given(target.openSession(), "CREATE TABLE t (a INT)");
        assertThat(number(statement, "SELECT COUNT(*) FROM a_b.t")).isZero();
      }
      statement.execute("DROP SCHEMA a_b RESTRICT");
      assertThat(number(statement, "SELECT a FROM axb.t")).isEqualTo(42);
    }
  }

  @Test
  void bindsParameters() {
    try (Target target = Server.start(H2, "--protocol=binary");
        TargetSession session = target.openSession()) {
      given(session, "CREATE TABLE t (a BIGINT, b DECIMAL(20), c DECIMAL(3,2), d DOUBLE, e TEXT)");
      session.execute(
          "INSERT INTO t VALUES (?, ?, ?, ?, ?)",
          List.of(
              new Parameter(Parameter.Type.BIGINT, "-1"),
              new Parameter(Parameter.Type.BIGINT_UNSIGNED, "18446744073709551615"),
              new Parameter(Parameter.Type.DECIMAL, "1.5"),
              new Parameter(Parameter.Type.DOUBLE, "25e-2"),
              new Parameter(Parameter.Type.NULL, null)));
      assertThat(cells(session, "SELECT * FROM t"))
          .containsExactly("-1", "18446744073709551615", "1.50", "0.25", null);
    }
  }

  private static int number(Statement statement, String sql) throws SQLException {
    try (ResultSet result = statement.executeQuery(sql)) {
      result.next();
      return result.getInt(1);
    }
  }

  @Test
  void aRunSaysWhatItCouldNotCheck() throws IOException, URISyntaxException {
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: A
              Scenario: A value
                When I execute "SELECT 1 + 1 AS v"
                Then the result is "2"
                And there are no warnings
              Scenario: A mode
                Given sql_mode is ""
                When I execute "SELECT 1 AS v"
                Then the result is "1"
            """);
    Numspec.Result result =
        Numspec.call(
            "run",
            driverOption(),
            "--target=h2=" + H2,
            "--features=" + feature,
            "--ignore=types",
            "--out=" + folder);
    assertThat(result.status()).as(result.out()).isZero();
    assertThat(result.err()).contains("warnings are NOT checked", "has no sql_mode");
    assertThat(result.out()).contains("1 conforms", "1 skipped");
  }

  @Test
  void anEmbeddedEngineThatHangsTimesOut() throws URISyntaxException {
    String endless = "SELECT SUM(RAND()) FROM SYSTEM_RANGE(1, 1000000000000)";
    Numspec.Result result =
        Numspec.call("sql", driverOption(), "--target=h2=" + H2, "--timeout=1", "-e", endless);
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err())
        .isEqualToIgnoringNewLines(
            "numspec: -e:1: h2: timed out: no answer within 1 s (see --timeout)");
  }

  @Test
  void saysWhenADriverIsMissingOrNoJar() throws IOException {
    assertThatThrownBy(() -> Server.start("jdbc:unheard-of:x"))
        .hasMessageEndingWith("no JDBC driver accepts this URL; name its jar with --driver");
    Path text = Files.writeString(folder.resolve("driver.jar"), "text");
    Numspec.Result result = Numspec.call("sql", "--driver=" + text, "--target=" + H2, "-e", "DO 1");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("driver.jar: not a jar");
  }
}
