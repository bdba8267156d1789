package org.numspec.runner.engine.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numspec.runner.engine.harness.Sessions.cells;
import static org.numspec.runner.engine.harness.Sessions.given;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

/** Wherever an engine puts a session, the user's own tables are the same afterwards. */
@NeedsServers
class UsersSchemaTest {
  private static final Server SERVER = Server.MYSQL_8_0;
  private static final String UNCONFIRMED = "does not confirm that the session is in the scratch";

  private List<String> before;

  @BeforeEach
  void makeTheUsersTables() {
    SERVER.administer("CREATE DATABASE shop");
    SERVER.administer("CREATE TABLE shop.t AS SELECT 42 AS a");
    SERVER.administer("CREATE TABLE shop.u AS SELECT 43 AS a");
    before = state();
  }

  @AfterEach
  void compareThem() {
    try {
      assertThat(state()).isEqualTo(before);
    } finally {
      SERVER.administer("DROP DATABASE shop");
    }
  }

  private static List<String> state() {
    List<String> state = new ArrayList<>(SERVER.schemas());
    for (String table : SERVER.administer("SHOW TABLES FROM shop")) {
      state.add(table + SERVER.administer("SELECT * FROM shop." + table));
    }
    return state;
  }

  private static Target start(String url, boolean driver) {
    return driver ? Server.start(url, Server.connectorOption()) : Server.start(url);
  }

  private static void runScenarios(Target target) {
    for (int i = 0; i < 3; i++) {
      try (TargetSession session = target.openSession()) {
        given(
            session,
            "DROP TABLE IF EXISTS u",
            "CREATE TABLE t (a INT)",
            "INSERT INTO t VALUES (1)");
        assertThat(cells(session, "SELECT a, DATABASE() FROM t")).containsExactly("1", "test");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/shop?, false",
    "/sh%6Fp?, false",
    "/?dbname=shop&, false",
    "/other?DBNAME=shop&createDatabaseIfNotExist=true&, false",
    "/shop?, true",
    "/?dbname=shop&, true"
  })
  void likeTiDbAResetGoesBackToTheSchemaOfTheHandshake(String spelling, boolean driver)
      throws IOException {
    try (Relay relay = new Relay(SERVER, resetTo(null));
        Target target = start(relay.rootUrl().replace("/?", spelling), driver)) {
      runScenarios(target);
      assertThat(relay.handshakeSchemas()).containsOnly("");
    }
  }

  @Test
  void soItDoesWhenTheHostNamesTheSchema() throws IOException {
    try (Relay relay = new Relay(SERVER, resetTo(null))) {
      String url =
          relay.rootUrl().replaceFirst("//(.*):(\\d+)/", "//(host=$1,port=$2,dbname=shop)/");
      for (boolean driver : List.of(false, true)) {
        start(url, driver).close();
      }
      assertThat(relay.handshakeSchemas()).containsOnly("");
    }
  }

  /** Doris clears the schema, and a proxy may have a default one for the account. */
  @ParameterizedTest
  @ValueSource(strings = {"", "shop"})
  void aResetMovesTheSessionElsewhere(String schema) throws IOException {
    try (Relay relay = new Relay(SERVER, resetTo(schema));
        Target target = Server.start(relay.rootUrl())) {
      runScenarios(target);
    }
  }

  private static Relay.Habit resetTo(String schema) {
    return Relay.onReset(
        (line, reset) -> {
          line.moveTo(schema == null ? line.handshakeSchema() : schema);
          line.send(reset);
        });
  }

  /** It acknowledges USE, and whatever happens the session is among the user's tables. */
  private static void stayInShop(Relay.Line line, byte[] command) throws IOException {
    line.moveTo("shop");
    line.send(command);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEngineThatIgnoresUseIsNotUsed(boolean driver) throws IOException {
    try (Relay relay = new Relay(SERVER, UsersSchemaTest::stayInShop)) {
      assertThatThrownBy(() -> start(relay.rootUrl(), driver))
          .hasMessageContaining(UNCONFIRMED)
          .hasMessageEndingWith("it reports shop");
    }
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false"})
  void norIsOneThatStartsToAfterAResetOrAReconnect(boolean driver, boolean hangUp)
      throws IOException {
    try (Relay relay = new Relay(SERVER, Relay.on("'bye'", (line, command) -> line.hangUp()));
        Target target = start(relay.rootUrl(), driver)) {
      try (TargetSession session = target.openSession()) {
        given(session, "CREATE TABLE t (a INT)", "CREATE PROCEDURE p() DO 1");
        if (hangUp) {
          assertThatThrownBy(() -> session.execute("SELECT 'bye'")).hasMessageContaining("hung up");
        }
      }
      relay.become(UsersSchemaTest::stayInShop);
      assertThatThrownBy(target::openSession).hasMessageContaining(UNCONFIRMED);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLentSchemaIsNotEmptiedFromInsideAnother(boolean driver) throws IOException {
    SERVER.administer("CREATE DATABASE lent");
    List<String> options = new ArrayList<>(List.of("--empty-schema=lent"));
    if (driver) {
      options.add(Server.connectorOption());
    }
    try (Relay relay = new Relay(SERVER, Relay.Line::send);
        Target target = Server.start(relay.rootUrl(), options.toArray(String[]::new))) {
      try (TargetSession session = target.openSession()) {
        given(session, "CREATE TABLE t (a INT)", "CREATE PROCEDURE p() DO 1");
        relay.become(UsersSchemaTest::stayInShop);
      }
      assertThatThrownBy(target::openSession).hasMessageContaining(UNCONFIRMED);
    } finally {
      SERVER.administer("DROP DATABASE lent");
    }
  }
}
