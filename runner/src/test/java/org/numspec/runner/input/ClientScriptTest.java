package org.numspec.runner.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.numspec.runner.input.SqlScript.Statement;

/** Scripts that were written for the mysql client, or copied from it. */
class ClientScriptTest {
  private static final String BODY = "CREATE PROCEDURE p() BEGIN SELECT 1; DELETE FROM t; END";

  static Stream<Arguments> scripts() {
    return Stream.of(
        splits("DELIMITER //\n" + BODY + "//\nDELIMITER ;\nSELECT 2;", BODY, "SELECT 2"),
        splits("delimiter $$ -- why\n" + BODY + "$$ SELECT '$$'$$", BODY, "SELECT '$$'"),
        splits("DELIMITER ;;\n" + BODY + " ;;\nDELIMITER ;\nDO 1; DO 2", BODY, "DO 1", "DO 2"),
        splits("\\d |\nDROP PROCEDURE p;\n" + BODY + "; |", "DROP PROCEDURE p", BODY),
        splits("DELIMITER \"a b\"\nSELECT 3a b", "SELECT 3"),
        splits("DELIMITER EOF\nDO 1 EOF\nDELIMITER ;\nDO 2;", "DO 1", "DO 2"),
        splits("SELECT 1 AS\ndelimiter\n;", "SELECT 1 AS\ndelimiter"),
        splits(
            "SELECT 1\\G SELECT 2\\g SELECT 3\\c SELECT \\N\\G;",
            "SELECT 1",
            "SELECT 2",
            "SELECT \\N"),
        splits("use a\nUSE `b`; \\u c\nUSE\nd;", "use a", "USE `b`", "USE c", "USE\nd"),
        splits("warnings\n\\W DO 1;\ncharset latin1\nexit\nDO 2;", "DO 1", "SET NAMES latin1"),
        splits("/*M!999999\\- enable the sandbox mode */\n--note\nDO 1", "DO 1"),
        splits(
            "/*!50000 DO '*/;' */; /*M!100100 DO 1 */;",
            "/*!50000 DO '*/;' */",
            "/*M!100100 DO 1 */"),
        splits(
            "SET sql_mode = 'NO_BACKSLASH_ESCAPES'; DO 'a\\'; SET sql_mode = @old; DO '\\';'",
            "SET sql_mode = 'NO_BACKSLASH_ESCAPES'",
            "DO 'a\\'",
            "SET sql_mode = @old",
            "DO '\\';'"),
        splits("SELECT a\n->'$.b',\nmysql_version> 5", "SELECT a\n->'$.b',\nmysql_version> 5"),
        splits("SELECT '\nmysql> a\u00a0b'", "SELECT '\nmysql> a\u00a0b'"));
  }

  static Stream<Arguments> transcripts() {
    return Stream.of(
        splits(
            "MariaDB [(none)]> SELECT 'a\n    '> b'\n    -> + 1;\nERROR 1 (2): it's",
            "SELECT 'a\nb'\n+ 1"),
        splits("mysql> SELECT 1 +\n2;\nQuery OK, 0 rows affected\n\nmysql> ", "SELECT 1 +\n2"),
        splits("mysql> -- why\n    -> DO 1;", "DO 1"),
        splits("mysql> use a\nDatabase changed\nmysql> DO 1\n+---+\n| 1 |\n+---+", "use a", "DO 1"),
        splits("root@host [db] 10:00> DO 1;\nBye\ndb-8.0> DO 2;", "DO 1", "DO 2"),
        splits("$ mysql\nCommands end with ; or \\g.\nIt's so:\nmysql> DO 1;", "DO 1"),
        splits(
            "DO 1;\nThen I'd run\nmysql> DO 2;\nSelect isn't right\n\nDO\n3;",
            "DO 1",
            "DO 2",
            "DO\n3"),
        splits(
            "mysql> SHOW x\\G\n*** 1. row ***\nBody: BEGIN\nDELETE FROM t;\n1 row in set\nDO 1;",
            "SHOW x",
            "DO 1"),
        splits("mysql> SHOW x;\n+--+\n| BEGIN\nDELETE FROM t;\nEND |\n+--+\n", "SHOW x"),
        splits("mysql> delimiter //\nmysql> " + BODY + "\n    -> //\nQuery OK", BODY));
  }

  @ParameterizedTest
  @MethodSource({"scripts", "transcripts"})
  void splitsInto(String script, List<String> statements) {
    assertThat(SqlScript.split(script, "s")).isEqualTo(statements);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("source a.sql", "'source' is a command of the mysql client"),
        arguments("\\. a.sql", "'\\.' is a command"),
        arguments("SYSTEM ls", "'system' is a command"),
        arguments("SELECT 1 \\! ls", "'\\!' is a command"),
        arguments("connect other;", "'connect' is a command"),
        arguments("DELIMITER\n", "needs an argument"),
        arguments("DELIMITER // SELECT 1//", "needs a line of its own"),
        arguments("/*!50000 DO 1; DO 2;", "the comment is never closed"),
        arguments("SELECT\u00a01", "a no-break space (U+00A0)"),
        arguments("SELECT 1\u200b", "a zero width space (U+200B)"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void refusesWithTheLine(String script, String message) {
    assertThatThrownBy(() -> SqlScript.split("DO 1;\n" + script, "s"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("s:2: ")
        .hasMessageContaining(message);
  }

  @Test
  void aTranscriptKeepsItsLineNumbers() {
    assertThat(new SqlScript(new StringReader("mysql> DO 1;\nQuery OK\n\nmysql> DO 2;"), "s"))
        .toIterable()
        .containsExactly(new Statement("DO 1", 1), new Statement("DO 2", 4));
  }

  @Test
  void bytesThatAreNotUtf8BecomeHexadecimalOnlyWhereTheScriptMeansThem() {
    assertThat(ofBytes("DO _binary '\u00ff\\0''a'")).containsExactly("DO _binary x'FF002761'");
    assertThat(ofBytes("/*!40101 SET NAMES utf8mb4 */; DO '\u0080', '\u00c3\u00a9'"))
        .endsWith("DO x'80', '\u00e9'");
    assertThat(ofBytes("SET NAMES latin1; DO '\u00e9'")).endsWith("DO _latin1 x'E9'");
    assertThatThrownBy(() -> ofBytes("\nDO 'caf\u00e9'"))
        .hasMessageStartingWith("s:2: byte 0xE9 is not UTF-8");
  }

  @Test
  void capabilitiesAreReadFromCodeAndNotFromStringsOrComments() {
    assertThat(Needs.of(List.of("create table t (a int) engine 'MyISAM'")))
        .containsExactly("myisam");
    assertThat(Needs.of(List.of("ALTER TABLE t /*!50000 ENGINE=HEAP */")))
        .containsExactly("memory");
    assertThat(Needs.of(List.of("/*!40101 SET SQL_MODE='' */"))).containsExactly("sql-mode");
    assertThat(Needs.of(List.of("CREATE TABLE t (a INT COMMENT 'ENGINE=MEMORY') -- ENGINE=MyISAM")))
        .isEmpty();
  }

  private static List<String> ofBytes(String latin1) {
    List<String> statements = new ArrayList<>();
    new SqlScript(new ByteArrayInputStream(latin1.getBytes(StandardCharsets.ISO_8859_1)), "s")
        .forEachRemaining(statement -> statements.add(statement.sql()));
    return statements;
  }

  private static Arguments splits(String script, String... statements) {
    return arguments(script, List.of(statements));
  }
}
