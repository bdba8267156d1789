package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Features, SQL scripts and baselines, as editors and other systems save them. */
class SavedInputTest {
  private static final String FEATURE =
      """
      Feature: Prix à payer

        Scenario: Un café coûte 300
          Given sql_mode is ""
          And the setup:
            ```
            CREATE TABLE t (prix TINYINT);
            INSERT INTO t VALUES (300);
            ```
          When I execute "SELECT prix AS `coût` FROM t"
          Then the column names are:
            | coût |
          And the result is "127"

        Scenario: Un thé est faux
          When I execute "SELECT 'thé'"
          Then the result is "café"
      """;

  private static final String SCRIPT =
      """
      CREATE TABLE t (
        prix TINYINT UNSIGNED
      );
      INSERT IGNORE INTO t VALUES (300);
      SELECT prix DIV 2 AS `coût` FROM t LIMIT 1;
      """;

  enum Saved {
    BOM(text -> utf8("\uFEFF" + text)),
    UTF_16_FROM_WINDOWS(
        text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
    UTF_16_WITHOUT_A_MARK(text -> text.getBytes(StandardCharsets.UTF_16BE)),
    CRLF(text -> utf8(text.replace("\n", "\r\n"))),
    TABS(text -> utf8(text.replaceAll("(?m)^ +", "\t"))),
    TRAILING_SPACES(text -> utf8(text.replace("\n", "  \n"))),
    COMMENTS(text -> utf8("# encoding: latin1; l'été\n" + text + "# fin"));

    private final Function<String, byte[]> bytes;

    Saved(Function<String, byte[]> bytes) {
      this.bytes = bytes;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aFeatureAndItsBaselineGiveTheSameResult(Saved saved) throws IOException {
    String baseline = cleanBaseline();
    Files.write(folder.resolve("a.feature"), saved.bytes.apply(FEATURE));
    Path file = Files.write(folder.resolve("baseline.txt"), saved.bytes.apply(baseline));
    Invocation run = Invocation.run(folder, "--baseline", file);
    assertThat(run.out()).contains("1 conforms", "baseline: 1 accepted\n");
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void aScriptGivesTheSameAnswers(Saved saved) throws IOException {
    assertThat(answers(saved.bytes.apply(SCRIPT))).isEqualTo(answers(utf8(SCRIPT)));
  }

  @Test
  void keywordCaseAndTheFinalSemicolonDoNotMatter() throws IOException {
    String typed = SCRIPT.toLowerCase(Locale.ROOT).replaceFirst(";\n$", "");
    assertThat(answers(utf8(typed))).isEqualTo(answers(utf8(SCRIPT)));

    String feature = FEATURE.replace("CREATE TABLE", "Create table").replace("(300);", "(300)");
    Files.writeString(folder.resolve("a.feature"), feature.replace("SELECT", "select"));
    assertThat(Invocation.run(folder).out()).contains("1 conforms, 1 reference-deviates");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai"})
  void theLocaleChangesNoByte(String language) throws IOException {
    List<String> expected = everythingWritten();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(everythingWritten()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aLegacyEncodingIsCalledAmbiguous() throws IOException {
    Charset legacy = Charset.forName("windows-1252");
    Path baseline = Files.write(folder.resolve("legacy.txt"), cleanBaseline().getBytes(legacy));
    Invocation.run(folder, "--baseline", baseline).assertRefused("legacy.txt:", "ambiguous");

    Files.write(folder.resolve("a.feature"), FEATURE.getBytes(legacy));
    Invocation.run(folder).assertRefused("a.feature:1:", "ambiguous", "save it as UTF-8");

    Path script = Files.write(folder.resolve("a.sql"), "\nSELECT 'é'".getBytes(legacy));
    Invocation.execute("sql", script).assertRefused("a.sql:2:", "ambiguous");
  }

  private List<String> everythingWritten() throws IOException {
    List<String> texts = new ArrayList<>(List.of(cleanBaseline(), answers(utf8(SCRIPT))));
    texts.add(Invocation.run(folder).out());
    for (String file : List.of("results.json", "index.html", "summary.md", "junit.xml")) {
      // How long a run took is no matter of the locale.
      String text = Files.readString(folder.resolve("out").resolve(file));
      texts.add(text.replaceAll(" time=\"[0-9.]+\"|\"millis\": ?[0-9]+", ""));
    }
    return texts;
  }

  private String cleanBaseline() throws IOException {
    Files.writeString(folder.resolve("a.feature"), FEATURE);
    Path file = folder.resolve("clean.txt");
    Files.deleteIfExists(file);
    Invocation.run(folder, "--baseline", file, "--update-baseline");
    return Files.readString(file);
  }

  /** The answers, less the SQL, which is echoed as it was written. */
  private String answers(byte[] script) throws IOException {
    Invocation sql =
        Invocation.execute(
            "sql", "--format", "jsonl", Files.write(folder.resolve("a.sql"), script));
    assertThat(sql.out()).contains("\"name\":\"coût\"", "[[\"127\"]]").hasLineCount(3);
    return sql.out().replaceAll("\"sql\":\"[^\"]*\"", "");
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
