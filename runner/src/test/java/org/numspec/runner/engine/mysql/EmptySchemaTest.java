package org.numspec.runner.engine.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numspec.runner.engine.harness.Sessions.cells;
import static org.numspec.runner.engine.harness.Sessions.error;
import static org.numspec.runner.engine.harness.Sessions.given;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Server;

/** An account that has one schema, named like a column, and may not make another. */
@NeedsServers
class EmptySchemaTest {
  private static final Server SERVER = Server.MYSQL_8_0;
  private static final String LEND = "--empty-schema=a";

  private final String url = SERVER.address() + "?user=tenant&password=pw";

  @BeforeEach
  void makeTheAccount() {
    SERVER.administer("CREATE DATABASE a");
    SERVER.administer("CREATE USER tenant IDENTIFIED BY 'pw'");
    SERVER.administer("GRANT ALL ON a.* TO tenant");
  }

  @AfterEach
  void dropIt() {
    SERVER.administer("DROP DATABASE a");
    SERVER.administer("DROP USER tenant");
  }

  private Target start(boolean driver) {
    return driver ? Server.start(url, LEND, Server.connectorOption()) : Server.start(url, LEND);
  }

  private static List<String> contents() {
    return SERVER.administer(
        """
        SELECT TABLE_NAME FROM information_schema.TABLES WHERE TABLE_SCHEMA = 'a'
        UNION SELECT ROUTINE_NAME FROM information_schema.ROUTINES WHERE ROUTINE_SCHEMA = 'a'
        UNION SELECT EVENT_NAME FROM information_schema.EVENTS WHERE EVENT_SCHEMA = 'a'
        """);
  }

  @Test
  void withoutTheFlagTheErrorNamesIt() {
    assertThatThrownBy(() -> Server.start(url)).hasMessageContaining("--empty-schema NAME");
    assertThatThrownBy(() -> Server.start(url, Server.connectorOption()))
        .hasMessageContaining("--empty-schema NAME");
    assertThatThrownBy(() -> Server.start(url, "--empty-schema=absent"))
        .hasMessageContaining("--empty-schema absent: Access denied");
  }

  @ParameterizedTest
  @CsvSource({
    "TABLE a.x (a INT), table",
    "VIEW a.x AS SELECT 1, view",
    "PROCEDURE a.x() DO 1, procedure",
    "FUNCTION a.x() RETURNS INT RETURN 1, function",
    "EVENT a.x ON SCHEDULE EVERY 1 YEAR DO DO 1, event"
  })
  void aSchemaWithAnythingInItIsRefusedAndLeftAlone(String definition, String kind) {
    SERVER.administer("CREATE " + definition);
    for (boolean driver : List.of(false, true)) {
      assertThatThrownBy(() -> start(driver))
          .hasMessageContaining("--empty-schema a is not empty")
          .hasMessageEndingWith("the " + kind + " x");
      assertThat(contents()).containsExactly("x");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sessionsTakeTurnsAndLeaveItEmpty(boolean driver) {
    try (Target target = start(driver)) {
      Runnable scenario =
          () -> {
            try (TargetSession session = target.openSession()) {
              given(
                  session,
                  "CREATE TABLE p (a INT KEY)",
                  "CREATE TABLE `é``` (a INT KEY, FOREIGN KEY (a) REFERENCES p (a))",
                  "ALTER TABLE p ADD FOREIGN KEY (a) REFERENCES `é``` (a)",
                  "CREATE VIEW v AS SELECT 1",
                  "CREATE PROCEDURE q() DO 1",
                  "CREATE EVENT e ON SCHEDULE EVERY 1 YEAR DO DO 1",
                  "LOCK TABLES p WRITE");
            }
          };
      Stream.generate(() -> CompletableFuture.runAsync(scenario, task -> new Thread(task).start()))
          .limit(3)
          .toList()
          .forEach(CompletableFuture::join);
    }
    assertThat(contents()).isEmpty();
  }

  @Test
  void answersCallItTestOnlyWhereTheyMeanIt() {
    try (Target target = start(false);
        TargetSession session = target.openSession()) {
      given(session, "CREATE TABLE t (a BIGINT)", "INSERT INTO t VALUES (9223372036854775807)");
      assertThat(cells(session, "SELECT DATABASE()")).containsExactly("test");
      assertThat(cells(session, "SELECT 'a', 'a.b'")).containsExactly("a", "a.b");
      assertThat(error(session, "SELECT a + 1 FROM t").message()).contains("`test`.`t`.`a` + 1");
      assertThat(error(session, "SELECT a FROM u").message()).contains("'test.u'");
      assertThat(error(session, "INSERT INTO t VALUES (1e30)").message()).contains("column 'a'");
    }
  }

  @Test
  void twoRunsDoNotShareIt() {
    Target first = start(false);
    try (first) {
      assertThatThrownBy(() -> start(false)).hasMessageContaining("in use by another");
    }
    start(false).close();
  }
}
