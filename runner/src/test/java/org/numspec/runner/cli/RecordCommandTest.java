package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordCommandTest {
  private static final String AWKWARD =
      """
      SELECT 'a|b', 'back\\\\slash\\\\', ' edge ', '', 'NULL', NULL, '<x>', "say \\"hi\\"", '"q"';
      SELECT 'line\\nbreak', '\\\\n', 'tab\\t', '\\0', '\u00a0\u00e9', '\\\\|' AS `a|b`;
      SELECT
        # a comment inside
        '
      \"""
      ```
         ' AS v;
      SELECT ' x|\\\\ "y" ' + 1 AS v;
      SELECT "\\"" + 18446744073709551615 AS v, 18446744073709551615 + 1 AS w;
      """;

  private StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int numspec(String... args) {
    out = new StringWriter();
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }

  private int record(Path folder, String script, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("bug.sql"), script);
    List<String> args = new ArrayList<>(List.of("record", file.toString()));
    Collections.addAll(args, "--target", "reference:8.0");
    Collections.addAll(args, more);
    return numspec(args.toArray(String[]::new));
  }

  private int replay(Path folder, String feature) throws IOException {
    String file = Files.writeString(folder.resolve("bug.feature"), feature).toString();
    String report = folder.resolve("report").toString();
    return numspec("run", "--target", "reference:8.0", "--features", file, "--out", report);
  }

  @Test
  void assertsEverythingThatEachStatementReturned(@TempDir Path folder) throws IOException {
    String script =
        "CREATE TABLE t (a TINYINT); INSERT INTO t VALUES (300);\nSELECT 1/0 AS v, NULL AS w";
    assertThat(record(folder, script)).isZero();
    assertThat(out.toString())
        .isEqualTo(
            """
            # Recorded from reference:8.0, version 8.0.
            Feature: bug

              Scenario: bug
                When I execute "CREATE TABLE t (a TINYINT)"
                Then it affects 0 rows
                And there are no warnings
                When I execute "INSERT INTO t VALUES (300)"
                Then it fails with error 1264 (22003) "Out of range value for column 'a' at row 1"
                When I execute "SELECT 1/0 AS v, NULL AS w"
                Then the rows are:
                  | NULL | NULL |
                And the column names are:
                  | v | w |
                And the column types are:
                  | DECIMAL | "NULL" |
                And the warnings are:
                  | Warning | 1365 | Division by 0 |
            """);
  }

  @Test
  void awkwardTextSurvivesTheRoundTrip(@TempDir Path folder) throws IOException {
    assertThat(record(folder, AWKWARD)).as("%s", err).isZero();
    String feature = out.toString();

    assertThat(replay(folder, feature)).as("%s%s%s", feature, out, err).isZero();
    assertThat(replay(folder, feature.replace("| \"NULL\" |", "| NULL |"))).isEqualTo(1);
  }

  @Test
  void carriesDataFilesAndDisplayWidths(@TempDir Path folder) throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.txt"), " 1\t\\N\n\n300\t2");
    String script =
        """
        CREATE TABLE t (a TINYINT(2), b INT);
        LOAD DATA LOCAL INFILE 'rows.txt' INTO TABLE t;
        SELECT * FROM t ORDER BY a;
        """;
    assertThat(record(folder, script, "--file", rows.toString())).isZero();
    String feature = out.toString();

    assertThat(feature).contains("@needs:local-files", "it affects 3 rows", "display widths");
    assertThat(replay(folder, feature)).as("%s%s%s", feature, out, err).isZero();
  }

  @Test
  void namesTheLineThatTheReferenceCannotAnswer(@TempDir Path folder) throws IOException {
    assertThat(record(folder, "SELECT 1;\nSELECT NOW();")).isEqualTo(2);
    assertThat(err.toString()).contains("bug.sql:2: reference:8.0 does not model this");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void takesTheStatementsOfATranscriptAndWarnsOfASyntaxError(@TempDir Path folder)
      throws IOException {
    String transcript = "mysql> SELECT 2\n    -> + 3;\n1 row in set\n\nmysql> SELCT 1;\n";
    assertThat(record(folder, transcript)).as("%s", err).isZero();
    assertThat(out.toString()).contains("| 5 |", "error 1064").doesNotContain("mysql>", "in set");
    assertThat(err.toString()).contains("bug.sql:5", "recorded syntax error 1064").hasLineCount(1);
  }

  @Test
  void refusesAScriptWithNoStatement(@TempDir Path folder) throws IOException {
    assertThat(record(folder, "-- nothing\n")).isEqualTo(2);
    assertThat(err.toString()).contains("holds no statement");
  }
}
