package org.numspec.runner.engine.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numspec.runner.engine.harness.Sessions.cells;
import static org.numspec.runner.engine.harness.Sessions.given;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Server;

/** Engines that hang up, fall silent, send nonsense or only pretend. */
@NeedsServers
class HalfFinishedEngineTest {
  private static final Server SERVER = Server.MYSQL_5_7;
  private static final Relay.Habit HANG_UP = (line, command) -> line.hangUp();

  /** One BIGINT column, as the first two packets of a result. */
  private static final String COLUMN =
      "0100000101 17000002 03646566 000000 0161 00 0c 3f00 14000000 08 0000 00 0000";

  private static void assertGoesOn(RunningTarget target) {
    target.revive();
    try (TargetSession session = target.openSession()) {
      assertThat(cells(session, "SHOW TABLES")).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00000001                    | it sent an empty packet
          0100000100                  | it sent a packet that is shorter than its contents
          07000005 00000002000000     | it sent packet number 5 where 1 was due
          09000001 fe ffffffffffffff7f | it sent a result of 9223372036854775807 columns
          0100000101 02000002 fc01    | it sent a packet that is shorter than its contents
          COLUMN 04000003 0131 0132   | it sent a row that is longer than its columns
          COLUMN 02000003 0531        | it sent a packet that is shorter than its contents
          COLUMN                      | timed out
          ff000001 00                 | timed out
          """)
  void anOddAnswerCostsItsSessionAlone(String hex, String complaint) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(hex.replace("COLUMN", COLUMN).replace(" ", ""));
    List<String> before = SERVER.schemas();
    try (Relay relay = new Relay(SERVER, Relay.on("'odd'", (line, command) -> line.reply(bytes)));
        RunningTarget target = Server.start(relay.rootUrl(), "--timeout=1")) {
      try (TargetSession session = target.openSession()) {
        given(session, "CREATE TABLE t (a INT)");
        assertThatThrownBy(() -> session.execute("SELECT 'odd'"))
            .isInstanceOf(TargetException.class)
            .hasMessageContaining(complaint);
      }
      assertGoesOn(target);
    }
    assertThat(SERVER.schemas()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soDoesAHangUp(boolean driver) throws IOException {
    List<String> before = SERVER.schemas();
    String option = driver ? Server.connectorOption() : "--timeout=60";
    try (Relay relay = new Relay(SERVER, Relay.on("'bye'", HANG_UP));
        RunningTarget target = Server.start(relay.rootUrl(), option)) {
      try (TargetSession session = target.openSession()) {
        given(session, "CREATE TABLE t (a INT)", "LOCK TABLES t WRITE");
        assertThatThrownBy(() -> session.execute("SELECT 'bye'")).hasMessageStartingWith("lost");
      }
      assertGoesOn(target);
    }
    assertThat(SERVER.schemas()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"EXPLAIN, explain", "LOCAL INFILE, local-files", "VALUES (?), parameters"})
  void aHangUpWhileProbingMeansThatTheCapabilityIsAbsent(String statement, String capability)
      throws IOException {
    try (Relay relay = new Relay(SERVER, Relay.on(statement, HANG_UP));
        RunningTarget target = Server.start(relay.rootUrl())) {
      assertThat(target.capabilities())
          .doesNotContain(capability)
          .contains(Capabilities.WARNINGS, Capabilities.MYISAM, Capabilities.MEMORY);
      assertThat(target.notes()).singleElement().asString().contains(capability, "it hung up");
    }
  }

  @Test
  void anEngineWithoutPreparedStatementsIsNotTestedAsTextUnderTheirName() throws IOException {
    try (Relay relay = new Relay(SERVER, Relay.on("\026", HANG_UP))) {
      assertThatThrownBy(() -> Server.start(relay.rootUrl(), "--protocol=binary"))
          .hasMessageContaining("prepared statements do not work");
    }
  }

  @Test
  void acceptingTheWordMyIsamIsNotEnough() throws IOException {
    Relay.Habit substitute =
        (line, command) -> {
          String text = new String(command, StandardCharsets.ISO_8859_1);
          line.send(text.replace("MyISAM", "InnoDB").getBytes(StandardCharsets.ISO_8859_1));
        };
    try (Relay relay = new Relay(SERVER, substitute);
        RunningTarget target = Server.start(relay.rootUrl())) {
      assertThat(target.capabilities())
          .contains(Capabilities.MEMORY)
          .doesNotContain(Capabilities.MYISAM);
    }
  }

  @Test
  void aPlanWithOtherColumnsIsNotMySqlsExplain() {
    try (RunningTarget mariadb = Server.MARIADB.connect();
        RunningTarget mysql = SERVER.connect()) {
      assertThat(mariadb.capabilities()).doesNotContain(Capabilities.EXPLAIN);
      assertThat(mysql.capabilities()).contains(Capabilities.EXPLAIN);
    }
  }

  @Test
  void aViewIsDroppedBehindAProxyThatOverlooksItsSchema() throws IOException {
    Relay.Habit overlook =
        Relay.on("DROP VIEW", Relay.on("`.`", (line, command) -> line.acknowledge()));
    try (Relay relay = new Relay(SERVER, overlook);
        RunningTarget target = Server.start(relay.rootUrl())) {
      try (TargetSession session = target.openSession()) {
        given(session, "CREATE VIEW v AS SELECT 1");
      }
      try (TargetSession session = target.openSession()) {
        assertThat(cells(session, "SHOW TABLES")).isEmpty();
      }
      assertThat(relay.count("DROP VIEW")).isEqualTo(1);
    }
  }

  @Test
  void aServerThatNumspecStartedIsStartedAgain() {
    try (RunningTarget target = Server.start(SERVER.throwaway())) {
      try (TargetSession session = target.openSession()) {
        given(session, "CREATE TABLE t (a INT)");
        assertThatThrownBy(() -> given(session, "SHUTDOWN", "DO SLEEP(60)", "DO SLEEP(60)"))
            .hasMessageStartingWith("lost the server");
      }
      assertGoesOn(target);
    }
  }
}
