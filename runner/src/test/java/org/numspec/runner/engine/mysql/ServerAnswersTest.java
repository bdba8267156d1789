package org.numspec.runner.engine.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.runner.engine.harness.Sessions.cells;
import static org.numspec.runner.engine.harness.Sessions.error;
import static org.numspec.runner.engine.harness.Sessions.given;
import static org.numspec.runner.engine.harness.Sessions.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Warning;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Server;

/** A target reports what the server sent, not what a driver would make of it. */
@NeedsServers
@ParameterizedClass
@EnumSource(Server.class)
class ServerAnswersTest {
  @Parameter Server server;
  private Target target;
  private TargetSession session;

  @BeforeEach
  void open() {
    target = server.connect();
    session = target.openSession();
  }

  @AfterEach
  void close() {
    session.close();
    target.close();
  }

  @Test
  void cellsAreTheServersOwnText() {
    given(
        session,
        "CREATE TABLE t (d DECIMAL(30,20), z INT(4) ZEROFILL, f FLOAT(7,4), y TINYINT(1), b BIT(6))",
        "INSERT INTO t VALUES (0.00000000001, 5, 1.5, 2, 5)");
    assertThat(cells(session, "SELECT 1e20, 2e0, t.* FROM t"))
        .containsExactly("1e20", "2", "0.00000000001000000000", "0005", "1.5000", "2", "b'000101'");
    assertThat(cells(session, "SELECT NULL, 'NULL', '', 'é😀', x'FF00'"))
        .containsExactly(null, "NULL", "", "é😀", "x'FF00'");
  }

  @Test
  void columnsKeepTheirTypesAndWidths() {
    given(session, "CREATE TABLE t (y TINYINT(1), u BIGINT UNSIGNED, b BIT(1))");
    assertThat(rows(session, "SELECT y, u AS v, b FROM t").columns())
        .containsExactly(
            new Column("y", "TINYINT", 1),
            new Column("v", "BIGINT UNSIGNED"),
            new Column("b", "BIT"));
  }

  @Test
  void anErrorKeepsItsStateAndMessage() {
    given(session, "CREATE TABLE t (a TINYINT)");
    assertThat(session.execute("INSERT INTO t VALUES (300)"))
        .isEqualTo(new Answer.Failed(1264, "22003", "Out of range value for column 'a' at row 1"));
  }

  @Test
  void theSessionStartsWithTheServersSqlMode() {
    String usual = server.administer("SELECT @@GLOBAL.sql_mode").get(0);
    server.administer("SET GLOBAL sql_mode = 'NO_ENGINE_SUBSTITUTION'");
    try (Target lenient = server.connect();
        TargetSession fresh = lenient.openSession()) {
      assertThat(cells(fresh, "SELECT @@sql_mode")).containsExactly("NO_ENGINE_SUBSTITUTION");
    } finally {
      server.administer("SET GLOBAL sql_mode = '" + usual + "'");
    }
  }

  @Test
  void warningsBelongToTheStatementThatRaisedThem() {
    assertThat(session.execute("SELECT 1/0").warnings())
        .containsExactly(new Warning("Warning", 1365, "Division by 0"));
    Answer.Rows shown = rows(session, "/* still there */ SHOW WARNINGS");
    assertThat(shown.rows()).hasSize(1);
    assertThat(shown.warnings()).isEmpty();
    assertThat(session.execute("SELECT 1").warnings()).isEmpty();
  }

  @Test
  void settingTheModeRaisesNoWarningToCompare() {
    assertThat(session.execute("SET sql_mode = 'STRICT_ALL_TABLES'").warnings()).isEmpty();
    assertThat(cells(session, "SHOW WARNINGS")).isEmpty();
  }

  @Test
  void anUpdateCountsTheRowsThatChanged() {
    given(session, "CREATE TABLE t (a INT)", "INSERT INTO t VALUES (1), (2)");
    assertThat(((Answer.Done) session.execute("UPDATE t SET a = 2")).affected()).isOne();
  }

  @Test
  void theScratchSchemaIsCalledTest() {
    assertThat(cells(session, "SELECT DATABASE()")).containsExactly("test");
    assertThat(error(session, "SELECT * FROM t").message())
        .isEqualTo("Table 'test.t' doesn't exist");
  }

  @Test
  void anErrorAfterSomeRowsIsTheAnswer() {
    given(session, "CREATE TABLE t (a BIGINT)", "INSERT INTO t VALUES (1), (2)");
    assertThat(error(session, "SELECT a + 9223372036854775806 FROM t").code()).isEqualTo(1690);
    assertThat(cells(session, "SELECT 1")).containsExactly("1");
  }

  @Test
  void aProcedureWithSeveralResultsLeavesTheConnectionInStep() {
    given(session, "CREATE PROCEDURE p() BEGIN SELECT 1; SELECT 2; END");
    assertThat(cells(session, "CALL p()")).containsExactly("1");
    assertThat(cells(session, "SELECT 3")).containsExactly("3");
  }

  @Test
  void longCellsArriveWhole() {
    assertThat(cells(session, "SELECT REPEAT('a', 251), REPEAT('b', 70000)"))
        .containsExactly("a".repeat(251), "b".repeat(70000));
  }

  @Test
  void aStatementAndARowMayFillSeveralFrames() {
    String usual = server.administer("SELECT @@GLOBAL.max_allowed_packet").get(0);
    server.administer("SET GLOBAL max_allowed_packet = 64 * 1024 * 1024");
    String text = "a".repeat(PacketStream.FULL_FRAME + 1);
    try (Target roomy = server.connect();
        TargetSession fresh = roomy.openSession()) {
      assertThat(cells(fresh, "SELECT '" + text + "' AS v").equals(List.of(text))).isTrue();
    } finally {
      server.administer("SET GLOBAL max_allowed_packet = " + usual);
    }
  }

  @Test
  void loadDataLocalReadsTheSessionsOwnFilesAndNoOther(@TempDir Path folder) throws IOException {
    Path onDisk = Files.writeString(folder.resolve("private.txt"), "666\n");
    session.provideFile("own.txt", "7\n".repeat(20_000));
    given(session, "CREATE TABLE t (a INT)", "LOAD DATA LOCAL INFILE 'own.txt' INTO TABLE t");
    assertThat(error(session, "LOAD DATA LOCAL INFILE '" + onDisk + "' INTO TABLE t").message())
        .startsWith("File '" + onDisk + "' not found");
    assertThat(cells(session, "SELECT COUNT(*), MAX(a) FROM t")).containsExactly("20000", "7");

    session.close();
    session = target.openSession();
    given(session, "CREATE TABLE t (a INT)");
    assertThat(error(session, "LOAD DATA LOCAL INFILE 'own.txt' INTO TABLE t").code()).isEqualTo(2);
  }

  @Test
  void onlyAThrowawayServerGetsFilesInItsOwnFolders() {
    assertThat(target.capabilities())
        .contains(Capabilities.WARNINGS, Capabilities.SQL_MODE, Capabilities.LOCAL_FILES)
        .doesNotContain(Capabilities.SERVER_FILES, Capabilities.NDB);
    try (Target throwaway = Server.start(server.throwaway());
        TargetSession own = throwaway.openSession()) {
      assertThat(throwaway.capabilities()).contains(Capabilities.SERVER_FILES);
      assertThat(cells(own, "SELECT @@bind_address")).containsExactly("127.0.0.1");
      own.provideFile("a.txt", "7\n");
      own.provideFile("../b.txt", "8\n");
      given(own, "CREATE TABLE t (a INT)", "LOAD DATA INFILE 'a.txt' INTO TABLE t");
      error(own, "LOAD DATA INFILE '../b.txt' INTO TABLE t");
      assertThat(cells(own, "SELECT a FROM t")).containsExactly("7");
    }
  }
}
