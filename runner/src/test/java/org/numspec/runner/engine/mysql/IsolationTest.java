package org.numspec.runner.engine.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numspec.runner.engine.harness.Sessions.cells;
import static org.numspec.runner.engine.harness.Sessions.error;
import static org.numspec.runner.engine.harness.Sessions.given;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Server;
import org.numspec.runner.input.SqlScript;

/** Sessions share pooled connections, yet see nothing of each other and touch nothing else. */
@NeedsServers
class IsolationTest {
  private static final String STATE =
      """
      SELECT @@sql_mode, @@div_precision_increment, @@autocommit, @@collation_connection, @v,
        DATABASE(), LAST_INSERT_ID(),
        (SELECT COUNT(*) FROM information_schema.ROUTINES WHERE ROUTINE_SCHEMA = DATABASE()),
        (SELECT DEFAULT_CHARACTER_SET_NAME FROM information_schema.SCHEMATA
         WHERE SCHEMA_NAME = DATABASE())
      """;

  /** On 5.7 the first one fails and still leaves its table. */
  private static final String MESSES =
      """
      CREATE TABLE t (a DECIMAL(3,1) DEFAULT '1x')
      SET sql_mode = 'ANSI', div_precision_increment = 9, @v = 1; SET NAMES latin1; SELECT 'x' + 1
      CREATE TABLE t (a SERIAL); SET autocommit = 0; INSERT INTO t VALUES (); LOCK TABLES t WRITE
      create table if not exists `t`(a int); /* note */ CREATE TABLE `odd name` (a INT)
      CREATE TABLE u (a INT); ALTER TABLE u RENAME TO t
      CREATE TABLE p (a INT KEY); CREATE TABLE t (a INT, FOREIGN KEY (a) REFERENCES p (a))
      CREATE TEMPORARY TABLE t (a INT)
      CREATE VIEW t AS SELECT 1; CREATE PROCEDURE p() DO 1
      CREATE TABLE u (a INT); CREATE VIEW t AS SELECT a FROM u; CREATE INDEX i ON u (a)
      CREATE TABLE t (a INT); CREATE TEMPORARY TABLE t (b INT); BEGIN; INSERT INTO t VALUES (1)
      CREATE TABLE t (a INT); CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW SET @v = 1
      CREATE TABLE t (a INT); CREATE TABLE p (a INT KEY); ALTER TABLE t ADD FOREIGN KEY (a) REFERENCES p (a)
      PREPARE s FROM 'CREATE TABLE t (a INT)'; EXECUTE s
      CREATE FUNCTION f() RETURNS INT RETURN 1; PREPARE s FROM 'SELECT 1'
      ALTER DATABASE CHARACTER SET ascii
      CREATE TABLE t (a INT); USE information_schema
      """;

  @ParameterizedTest
  @EnumSource(Server.class)
  void eachSessionStartsClean(Server server) {
    assertSessionsStartClean(server.rootUrl());
  }

  /** 0x7F is a command that the server refuses; 0x0E, a ping, is one that it only acknowledges. */
  @ParameterizedTest
  @ValueSource(bytes = {0x7F, 0x0E})
  void soItDoesOnAnEngineThatCannotResetAConnection(byte insteadOfReset) throws IOException {
    List<String> before = Server.MYSQL_8_0.schemas();
    Relay.Habit lesser = Relay.onReset((line, reset) -> line.send(new byte[] {insteadOfReset}));
    try (Relay relay = new Relay(Server.MYSQL_8_0, lesser)) {
      assertSessionsStartClean(relay.rootUrl());
      assertThat(relay.count("CREATE DATABASE")).isOne();
    }
    assertThat(Server.MYSQL_8_0.schemas()).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void soItDoesInALentSchema(Server server) {
    server.administer("CREATE DATABASE `my lent` CHARACTER SET latin1");
    try {
      assertSessionsStartClean(server.rootUrl(), "--empty-schema=my lent");
      assertThat(server.administer("SHOW TABLES FROM `my lent`")).isEmpty();
    } finally {
      server.administer("DROP DATABASE `my lent`");
    }
  }

  @Test
  void everydayStatementsCostNeitherTheSchemaNorTheConnection() throws IOException {
    String everyday =
        """
        CREATE TABLE p (a INT KEY); CREATE TABLE t (a INT, FOREIGN KEY (a) REFERENCES p (a));
        CREATE INDEX i ON t (a); CREATE VIEW v AS SELECT a FROM t; CREATE TEMPORARY TABLE u (a INT);
        BEGIN; PREPARE s FROM 'SELECT 1'; EXECUTE s; WITH w AS (SELECT 1) SELECT * FROM w; COMMIT;
        LOCK TABLES t WRITE
        """;
    try (Relay relay = new Relay(Server.MYSQL_8_0, Relay.Line::send);
        Target target = Server.start(relay.rootUrl())) {
      int logins = relay.handshakeSchemas().size();
      for (int i = 0; i < 3; i++) {
        try (TargetSession session = target.openSession()) {
          given(session, everyday.strip().split(";\\s*"));
        }
      }
      assertThat(relay.count("CREATE DATABASE")).isOne();
      assertThat(relay.handshakeSchemas()).hasSize(logins);
    }
  }

  @Test
  void namesTheSchemaThatItHasToLeaveOnAServerThatHangs() throws IOException {
    Server server = Server.MYSQL_5_7;
    List<String> before = server.schemas();
    List<String> progress = new ArrayList<>();
    TargetSettings impatient = new TargetSettings(List.of(), Duration.ofMillis(200), null);
    try (Relay relay = new Relay(server, Relay.Line::send);
        RunningTarget target = TargetSpec.parse(relay.rootUrl()).start(impatient, progress::add);
        TargetSession session = target.openSession()) {
      relay.become((line, command) -> {});
      assertThatThrownBy(() -> session.execute("SELECT 1")).hasMessageStartingWith("timed out");
      assertThatThrownBy(target::revive).hasMessageStartingWith("cannot connect");
      assertThatThrownBy(target::openSession).hasMessageStartingWith("cannot connect");
    }
    List<String> left = new ArrayList<>(server.schemas());
    left.removeAll(before);
    assertThat(progress)
        .singleElement()
        .asString()
        .contains("could not drop the scratch schemas " + left);
    server.administer("DROP DATABASE " + left.get(0));
  }

  private static void assertSessionsStartClean(String url, String... options) {
    String[] all =
        Stream.concat(Stream.of("--allow-outside"), Stream.of(options)).toArray(String[]::new);
    try (Target target = Server.start(url, all)) {
      List<String> clean;
      try (TargetSession session = target.openSession()) {
        clean = cells(session, STATE);
      }
      for (String mess : MESSES.lines().toList()) {
        try (TargetSession session = target.openSession()) {
          SqlScript.split(mess, "mess").forEach(session::execute);
        }
        try (TargetSession session = target.openSession()) {
          assertThat(cells(session, "SHOW WARNINGS")).as(mess).isEmpty();
          assertThat(cells(session, STATE)).as(mess).isEqualTo(clean);
          assertThat(cells(session, "SHOW TABLES")).as(mess).isEmpty();
          assertThat(error(session, "SELECT * FROM t").code()).as(mess).isEqualTo(1146);
          assertThat(error(session, "EXECUTE s").code()).as(mess).isEqualTo(1243);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void twoRunsOnOneServerDoNotMeet(Server server) {
    List<String> before = server.schemas();
    try (Target one = server.connect();
        TargetSession first = one.openSession()) {
      given(first, "CREATE TABLE t (a INT)", "INSERT INTO t VALUES (1)");
      try (Target other = server.connect();
          TargetSession second = other.openSession();
          TargetSession third = other.openSession()) {
        given(second, "CREATE TABLE t (a INT)", "INSERT INTO t VALUES (2)");
        given(third, "CREATE TABLE t (a INT)");
      }
      assertThat(cells(first, "SELECT a FROM t")).containsExactly("1");
    }
    assertThat(server.schemas()).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void otherSchemasAreUntouchedEvenIfNamedLikeScratchOnes(Server server) {
    List<String> theirs = new ArrayList<>(List.of("test"));
    for (int i = 0; i < 100; i++) {
      theirs.add("ns%02d".formatted(i));
    }
    theirs.forEach(schema -> server.administer("CREATE DATABASE " + schema));
    server.administer("CREATE TABLE test.t AS SELECT 42 AS a");
    List<String> before = server.schemas();
    try {
      try (Target target = Server.start(server.rootUrl().replace("/?", "/test?"))) {
        // A routine costs the session its schema, so many names are tried.
        for (int i = 0; i < 40; i++) {
          try (TargetSession session = target.openSession()) {
            given(
                session,
                "CREATE TABLE t (a INT)",
                "CREATE VIEW v AS SELECT 1",
                "CREATE PROCEDURE p() DO 1");
          }
        }
      }
      assertThat(server.schemas()).isEqualTo(before);
      assertThat(server.administer("SELECT a FROM test.t")).containsExactly("42");
      String views = "SELECT TABLE_SCHEMA FROM information_schema.TABLES WHERE TABLE_NAME = 'v'";
      assertThat(server.administer(views)).isEmpty();
    } finally {
      theirs.forEach(schema -> server.administer("DROP DATABASE IF EXISTS " + schema));
    }
  }
}
