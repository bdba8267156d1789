package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.runner.engine.harness.Numspec;

class SqlCommandTest {
  private static final String SCRIPT =
      """
      SELECT 1/0 AS v;
      CREATE TABLE t (a TINYINT);
      INSERT INTO t VALUES (300);
      INSERT INTO t VALUES (3);
      SELECT NOW()""";

  @TempDir Path folder;

  private static String output(String... args) {
    Numspec.Result result = Numspec.call(args);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out().replace(System.lineSeparator(), "\n");
  }

  @Test
  void jsonLinesLeaveOutAbsentPartsAndGoOnAfterAnError() {
    assertThat(output("sql", "--target=reference:8.0", "--format=jsonl", "-e", SCRIPT))
        .isEqualTo(
            """
            {"target":"reference:8.0","sql":"SELECT 1/0 AS v","columns":[{"name":"v","type":"DECIMAL"}],\
            "rows":[[null]],"warnings":[{"level":"Warning","code":1365,"message":"Division by 0"}]}
            {"target":"reference:8.0","sql":"CREATE TABLE t (a TINYINT)","affected":0}
            {"target":"reference:8.0","sql":"INSERT INTO t VALUES (300)","error":{"code":1264,\
            "sqlstate":"22003","message":"Out of range value for column 'a' at row 1"}}
            {"target":"reference:8.0","sql":"INSERT INTO t VALUES (3)","affected":1}
            {"target":"reference:8.0","sql":"SELECT NOW()","unsupported":"function NOW at line 1, column 8"}
            """);
  }

  @Test
  void theTableShowsEachKindOfAnswer() {
    assertThat(output("sql", "-e", SCRIPT))
        .isEqualTo(
            """
            > SELECT 1/0 AS v
            +---------+
            | v       |
            | DECIMAL |
            +---------+
            | NULL    |
            +---------+
            Warning 1365: Division by 0

            > CREATE TABLE t (a TINYINT)
            OK, 0 rows affected

            > INSERT INTO t VALUES (300)
            ERROR 1264 (22003): Out of range value for column 'a' at row 1

            > INSERT INTO t VALUES (3)
            OK, 1 row affected

            > SELECT NOW()
            unsupported: function NOW at line 1, column 8

            """);
  }

  @Test
  void theTableDisguisesNoValueAndSendsNoControlCharacter() {
    assertThat(output("sql", "-e", "SELECT 'NULL' AS a, '' AS b, ' 1' AS c, '\u001b[2J' AS d"))
        .containsPattern("\\| \"NULL\" +\\| \"\" +\\| \" 1\" +\\|")
        .doesNotContain("\u001b");
  }

  @Test
  void severalTargetsStandSideBySideWithDifferencesMarked() {
    String[] args = {
      "sql",
      "--target=old=reference:8.0",
      "--target=new=reference:9.7",
      "-e",
      "SELECT 1/3*3; SELECT 2"
    };
    assertThat(output(args))
        .isEqualTo(
            """
            > SELECT 1/3*3
                           | old     | new
            ! result       | 1.0000  | 0.9999
              types        | DECIMAL | DECIMAL

            > SELECT 2
                           | old    | new
              result       | 2      | 2
              types        | BIGINT | BIGINT

            The targets differ on 1 of 2 statements.
            """);
  }

  @Test
  void onlyTheDifferencesCanBeShownInEitherFormat() {
    String out =
        output(
            "sql",
            "--target=reference:8.0",
            "--target=reference:9.7",
            "--differences",
            "--format=jsonl",
            "-e",
            "SELECT 2",
            "-e",
            "SELECT 1/3*3");
    assertThat(out.lines()).hasSize(2).allMatch(line -> line.contains("1/3*3"));
    assertThat(out).containsSubsequence("reference:8.0", "1.0000", "reference:9.7", "0.9999");
  }

  @Test
  void theExitCodeIsZeroOnlyIfEveryStatementWasComparedAndAgreed() {
    assertThat(compare("SELECT 2").status()).isZero();
    assertThat(compare("SELECT 2; SELECT 1/3*3").status()).isEqualTo(1);
    Numspec.Result unknown = compare("SELECT 2;\nSELECT NOW()");
    assertThat(unknown.status()).isEqualTo(1);
    assertThat(unknown.out())
        .contains("? result", "differ on 0 of 1 statements compared; 1 not compared", "-e:2");
  }

  @Test
  void aLongResultShowsOnlyTheRowsThatDiffer() {
    String script =
        "CREATE TABLE t (a INT); INSERT INTO t VALUES "
            + "(3), ".repeat(299)
            + "(1), (6); SELECT a/3*3 FROM t";
    assertThat(compare(script).out())
        .containsPattern("! result +\\| 301 rows, 1 differing +\\| 301 rows, 1 differing")
        .containsPattern("row 300: 1.0000 +\\| row 300: 0.9999")
        .doesNotContain("3.0000");
  }

  @Test
  void severalScriptsShareOneSessionAndTheirOwnDatabase() throws IOException {
    Path first =
        Files.writeString(
            folder.resolve("a.sql"), "CREATE DATABASE d; USE d; CREATE TABLE t (a INT)");
    Path second = Files.writeString(folder.resolve("b.sql"), "INSERT INTO t VALUES (41)");
    assertThat(output("sql", first.toString(), second.toString(), "-e", "SELECT a + 1 FROM t"))
        .contains("| 42 ")
        .doesNotContain("unsupported");
  }

  private static Numspec.Result compare(String script) {
    return Numspec.call(
        "sql", "--target=reference:8.0", "--target=reference:9.7", "--exit-code", "-e", script);
  }

  @Test
  void aFileAndStandardInputGiveWhatTheOptionGives() throws IOException {
    String expected = output("sql", "--format=jsonl", "-e", SCRIPT);
    String fromWindows = "\uFEFF-- caf\u00e9\r\n" + SCRIPT.replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("a.sql"), fromWindows, StandardCharsets.UTF_16LE);
    assertThat(output("sql", "--format=jsonl", file.toString())).isEqualTo(expected);
    try (Numspec sql = Numspec.start(folder, Map.of(), "sql", "--format=jsonl")) {
      sql.type(fromWindows);
      assertThat(sql.finish()).isEqualTo(new Numspec.Result(0, expected, ""));
    }
  }

  @Test
  void answersEachStatementBeforeTheNextArrives() throws IOException {
    try (Numspec sql = Numspec.start(folder, Map.of(), "sql")) {
      sql.type("SELECT 6 * 7;\n");
      sql.awaitOutput("42");
      sql.type("SELECT 9 * 9;\n");
      sql.awaitOutput("81");
      assertThat(sql.finish().status()).isZero();
    }
  }

  @Test
  void showsAnAnswerWhileTheNextStatementStillRuns() throws IOException {
    String script = "SELECT 6 * 7; SELECT SUM(RAND()) FROM SYSTEM_RANGE(1, 1000000000000)";
    String[] args = {"sql", "--target=jdbc:h2:mem:slow", "--timeout=60m", "-e", script};
    try (Numspec sql = Numspec.start(folder, Map.of(), args)) {
      sql.awaitOutput("42");
    }
  }

  @Test
  void stopsWhenNobodyReadsItsOutput() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    String script = "SELECT 1;".repeat(5000) + "SELECT 'never reached";
    assertThat(Main.execute(new PrintWriter(closed), new PrintWriter(err), "sql", "-e", script))
        .isEqualTo(2);
    assertThat(err.toString()).contains("standard output is closed");
  }

  @Test
  void keepsTheAnswersBeforeAnUnclosedQuote() {
    Numspec.Result result = Numspec.call("sql", "--format=jsonl", "-e", "SELECT 42;\nSELECT 'a");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).contains("[[\"42\"]]");
    assertThat(result.err()).contains("-e:2: the quote ' is never closed");
  }

  @Test
  void loadDataReadsTheFilesThatAreNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("rows.txt"), "41\n");
    String script =
        """
        CREATE TABLE t (a INT);
        LOAD DATA LOCAL INFILE 'rows.txt' INTO TABLE t;
        LOAD DATA LOCAL INFILE 'other' INTO TABLE t;
        SELECT SUM(a) FROM t""";
    assertThat(output("sql", "--file=" + file, "--file=other=" + file, "-e", script))
        .contains("| 82 ");
  }

  @Test
  void theOtherTargetsGoOnWhenOneCannotStart() {
    String broken = "--target=broken=mysqld:" + folder.resolve("absent");
    Numspec.Result result = Numspec.call("sql", broken, "--target=reference", "-e", "SELECT 6 * 7");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out()).contains("42").doesNotContain("The targets differ");
    assertThat(result.err()).startsWith("numspec: broken: ").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sql absent.sql               | absent.sql
          sql -e 1 --exit-code         | needs at least two targets
          sql -e 1 --differences       | needs at least two targets
          sql -e 1 --format=xml        | --format
          sql -e 1 --file=absent.txt   | absent.txt
          """)
  void badUsageIsOneLineAndStatusTwo(String command, String message) {
    Numspec.Result result = Numspec.call(command.split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }
}
