package org.numspec.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a table can hold but the model cannot know is unsupported, which no feature can show. */
class StorageBoundaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          DATE           | '2023-02-29'
          DATE           | '2024-13-01'
          DATE           | '2024-00-01'
          DATE           | '24-1-1'
          DATE           | 20240101
          DATE           | '2024-01-01 10:00:00'
          DATE           | NOW()
          DATETIME       | '2024-01-01 24:00:00'
          DATETIME       | '2024-01-01 10:60:00'
          DATETIME       | '2024-01-01 10:00:60'
          DATETIME(1)    | '2024-01-01 10:00:00.55'
          TIMESTAMP NULL | '2038-01-19 03:14:08'
          TIME           | '839:00:00'
          TIME           | 1.5
          YEAR           | 99
          ENUM('a')      | 'b'
          ENUM('a')      | 2
          SET('a')       | 'a,b'
          JSON           | '1e999'
          JSON           | '[1,'
          JSON           | '{"a" 1}'
          """)
  void aValueThatNeedsInterpretingIsUnsupported(String type, String value) {
    Session session = after(Release.MYSQL_8_0, "CREATE TABLE t (a " + type + ")");

    assertInstanceOf(
        Outcome.Unsupported.class, session.execute("INSERT INTO t VALUES (" + value + ")"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CREATE TABLE t (a INT, b DATETIME DEFAULT NOW()); INSERT INTO t (a) VALUES (1) | SELECT b FROM t | CURRENT_TIMESTAMP
          CREATE TABLE t (a INT, b CHAR(36) DEFAULT (UUID())); INSERT INTO t VALUES (1, 'x') | INSERT INTO t (a) VALUES (2) | default of 'b'
          CREATE TABLE t (j JSON); INSERT INTO t VALUES ('[12.50]') | SELECT j FROM t | canonical form
          CREATE TABLE t (j JSON); INSERT INTO t VALUES ('{"a": 1, "a": 2}') | SELECT j FROM t | canonical form
          CREATE TABLE t (b DATETIME DEFAULT NOW() UNIQUE) | INSERT INTO t VALUES () | CURRENT_TIMESTAMP
          CREATE TABLE t (a DATE, n INT); INSERT INTO t VALUES ('2024-01-01', 1) | UPDATE t SET n = a | DATE
          CREATE TABLE t (a TIMESTAMP NULL); SET time_zone = '+02:00' | INSERT INTO t VALUES ('2024-01-01') | time zone
          CREATE TABLE t (a INT); CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW SET NEW.a = 1 | INSERT INTO t VALUES (2) | trigger g
          CREATE TABLE t (a INT, v DOUBLE AS (1 / a)); INSERT IGNORE INTO t (a) VALUES (0) | SELECT v FROM t | virtual column
          CREATE TABLE t (a INT, v DOUBLE AS (a / 3)); SET div_precision_increment = 0 | INSERT INTO t (a) VALUES (1) | other settings
          """)
  void whatDependsOnTheUnknownSaysWhy(String setup, String statement, String reason) {
    Outcome outcome = after(Release.MYSQL_8_0, setup).execute(statement);

    String given = assertInstanceOf(Outcome.Unsupported.class, outcome).reason();
    assertTrue(given.contains(reason), given);
  }

  @ParameterizedTest
  @EnumSource(Release.class)
  void aDumpMayDefineProgramsThatNeverRun(Release release) {
    Session session =
        after(release, "CREATE TABLE t (a DECIMAL(5,2)); INSERT INTO t VALUES (1.005)");
    for (String program :
        List.of(
            "CREATE DEFINER=`root`@`localhost` PROCEDURE p(IN n INT) BEGIN DELETE FROM t; END",
            "CREATE FUNCTION f() RETURNS INT DETERMINISTIC RETURN 1",
            "CREATE EVENT e ON SCHEDULE EVERY 1 DAY DISABLE DO DELETE FROM t")) {
      assertInstanceOf(Outcome.Done.class, session.execute(program), program);
    }

    Outcome.Rows rows = assertInstanceOf(Outcome.Rows.class, session.execute("SELECT a FROM t"));
    assertEquals(List.of(List.of("1.01")), rows.rows());
    assertInstanceOf(Outcome.Unsupported.class, session.execute("CALL p(1)"));
    assertInstanceOf(Outcome.Unsupported.class, session.execute("SELECT a FROM t"));
  }

  private static Session after(Release release, String setup) {
    Session session = Session.open(release);
    for (String statement : setup.split(";")) {
      assertInstanceOf(Outcome.Done.class, session.execute(statement), statement);
    }
    return session;
  }
}
