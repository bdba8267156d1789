package org.numspec.runner.target.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.runner.target.harness.Sessions.cells;
import static org.numspec.runner.target.harness.Sessions.error;
import static org.numspec.runner.target.harness.Sessions.given;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.input.SqlScript;
import org.numspec.runner.target.harness.NeedsServers;
import org.numspec.runner.target.harness.Server;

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
      ALTER DATABASE CHARACTER SET ascii
      CREATE TABLE t (a INT); USE information_schema
      """;

  @ParameterizedTest
  @EnumSource(Server.class)
  void eachSessionStartsClean(Server server) {
    try (Target target = server.connect()) {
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
        // A view costs the session its schema, so many names are tried.
        for (int i = 0; i < 40; i++) {
          try (TargetSession session = target.openSession()) {
            given(session, "CREATE TABLE t (a INT)", "CREATE VIEW v AS SELECT 1", "USE test");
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
