package org.numspec.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A server runs what the model cannot, so the model must not answer as if that never happened. */
class UnknownStateTest {
  private final Session session = Session.open(Release.MYSQL_8_0);

  @BeforeEach
  void fillTwoTables() {
    run("CREATE TABLE t (a INT); CREATE TABLE u (a INT); INSERT INTO t VALUES (1); SET @a = 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          CREATE TABLE n (g GEOMETRY)                          | SELECT 1 FROM n
          CREATE TABLE IF NOT EXISTS test.`n` (g GEOMETRY)     | INSERT INTO n VALUES (1)
          /*!50001 CREATE VIEW n AS SELECT RAND() */           | SELECT * FROM n
          UPDATE t SET a = RAND()                              | SELECT a FROM t
          UPDATE u JOIN t ON RAND() SET t.a = 2                | SELECT a FROM t
          WITH w AS (SELECT RAND()) DELETE FROM t              | SELECT a FROM t
          INSERT IGNORE INTO t VALUES (RAND())                 | SELECT COUNT(*) FROM t
          DELETE FROM t WHERE RAND()                           | UPDATE t SET a = 3
          ALTER TABLE t PARTITION BY HASH (a)                  | SHOW COLUMNS FROM t
          ALTER TABLE t ADD g GEOMETRY, RENAME TO n            | SELECT * FROM n
          UPDATE t SET a = RAND(); INSERT INTO u SELECT * FROM t | SELECT a FROM u
          SET @b = 2, @A = RAND()                              | SELECT @a
          SELECT @a := RAND()                                  | SELECT @a + 1
          SELECT RAND() INTO @x.y                              | SELECT @x.y
          SET @a = RAND(); SET @b = @a                         | SELECT @b
          SET sql_mode = UUID()                                | SELECT 1 / 0
          SET div_precision_increment = FLOOR(RAND())          | SELECT 1 / 3
          SET NAMES koi8r                                      | SELECT 'a'
          SET sql_select_limit = 0                             | SELECT 1
          USE elsewhere                                        | SELECT a FROM t
          CALL p()                                             | SELECT a FROM u
          PREPARE q FROM 'SELECT RAND()'                       | EXECUTE q
          PREPARE q FROM 'DELETE FROM t WHERE RAND()'; EXECUTE q | SELECT a FROM t
          SET @s = UUID(); PREPARE q FROM @s; EXECUTE q        | SELECT a FROM u
          CREATE TABLE n (g GEOMETRY); LOCK TABLES n WRITE     | SELECT a FROM t
          BEGIN; DELETE FROM t; CREATE TABLE n (g GEOMETRY); ROLLBACK | SELECT a FROM t
          CREATE TABLE n (g GEOMETRY); CREATE TRIGGER r AFTER INSERT ON n FOR EACH ROW DELETE FROM t; INSERT INTO n VALUES () | SELECT a FROM t
          CREATE FUNCTION f() RETURNS INT RETURN 1; SELECT f() | SELECT a FROM t
          SELECT RAND() / 0                                    | SHOW WARNINGS
          """)
  void doesNotAnswerWhatDependsOnIt(String unsupported, String dependent) {
    run(unsupported);

    assertThat(session.execute(dependent)).isInstanceOf(Outcome.Unsupported.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SELECT RAND() FROM t                                 | SELECT a FROM t
          INSERT INTO u SELECT RAND() FROM t                   | SELECT a FROM t
          UPDATE u SET a = (SELECT RAND() FROM t)              | SELECT a FROM t
          CREATE TABLE n SELECT RAND() FROM t                  | SELECT a FROM t
          SET @b = RAND() + @a                                 | SELECT @a
          SET @a = RAND(); SET @a = 1                          | SELECT @a
          SET sql_mode = UUID(); SET sql_mode = ''             | SELECT a FROM t
          CREATE TABLE n (g GEOMETRY); LOCK TABLES n WRITE; INSERT INTO n VALUES (); UNLOCK TABLES | SELECT a FROM t
          CREATE TABLE n (g GEOMETRY); CREATE TRIGGER r AFTER INSERT ON n FOR EACH ROW DELETE FROM t | SELECT a FROM t
          BEGIN; INSERT INTO u VALUES (1); CREATE TABLE n (g GEOMETRY); COMMIT | SELECT a FROM u
          SET time_zone = 'UTC'                                | SELECT a FROM t
          SET GLOBAL max_connections = 9, wait_timeout = 9     | SELECT a FROM t
          UPDATE u SET a = RAND(); DROP TABLE u; CREATE TABLE u (a INT) | SELECT COUNT(*) + 1 FROM u
          """)
  void stillAnswersWhatDoesNot(String unsupported, String independent) {
    run(unsupported);

    assertThat(session.execute(independent))
        .isInstanceOfSatisfying(
            Outcome.Rows.class, rows -> assertThat(rows.rows()).containsExactly(List.of("1")));
  }

  @Test
  void namesTheStatementThatRaisedTheDoubt() {
    run("UPDATE t SET a = RAND()");

    assertThat(session.execute("SELECT a FROM t"))
        .isEqualTo(
            new Outcome.Unsupported(
                "table t is unknown since 'UPDATE t SET a = RAND()' was unsupported"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SELCT 1", "1 + 1", "mysql> SELECT 1"})
  void knowsThatTextWithNoStatementKeywordChangedNothing(String text) {
    assertThat(session.execute(text))
        .isInstanceOfSatisfying(
            Outcome.Failed.class, failed -> assertThat(failed.code()).isEqualTo(1064));
    assertThat(session.execute("SELECT a FROM t")).isInstanceOf(Outcome.Rows.class);
  }

  private void run(String statements) {
    for (String sql : statements.split("; ")) {
      session.execute(sql);
    }
  }
}
