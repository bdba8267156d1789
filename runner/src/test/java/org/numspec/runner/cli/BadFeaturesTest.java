package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each mistake in a feature file exits 2 with its place, before anything runs. */
class BadFeaturesTest {
  private static final String HEAD = "Feature: f;Scenario: s;";
  private static final String SELECT = "When I execute \"SELECT 1\";";

  @TempDir Path folder;

  /** A semicolon stands for a line break. */
  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("SELECT 1", "1: malformed Gherkin: expected 'Feature:'"),
        Arguments.of(HEAD + SELECT + "Thne it succeeds", "4: malformed Gherkin"),
        Arguments.of(HEAD + "When I execute:;```;SELECT 1", "a doc string is never closed"),
        Arguments.of(HEAD + SELECT + "Then the rows are:;|1|2|;|1|", "6: malformed Gherkin"),
        Arguments.of(HEAD + "Whne I execute \"SELECT 1\";" + SELECT, "3: this looks like a step"),
        Arguments.of(
            HEAD + SELECT + "Then the resutl is \"1\"",
            "4: undefined step 'the resutl is \"1\"'; the nearest is 'the result is \"TEXT\"'"),
        Arguments.of(HEAD + SELECT + "Then the rows are:", "4: this step needs a table"),
        Arguments.of(HEAD + SELECT + "Then it succeeds;|1|", "4: this step takes no table"),
        Arguments.of(
            HEAD + SELECT + "Then the outcome is \"fine\"", "4: \"fine\" is not an outcome"),
        Arguments.of(HEAD + SELECT + "Then the warnings are:;|Level|Code|", "4: a warning row is"),
        Arguments.of(HEAD + "Then it succeeds", "3: this step judges a statement"),
        Arguments.of(HEAD + "Given sql_mode is \"\"", "2: this scenario tests nothing"),
        Arguments.of(HEAD + "When I execute \"SELECT 'a\"", "3: in this step's SQL, the quote"),
        Arguments.of(
            HEAD + "Given the file \"../a\" contains:;```;1;```", "3: \"../a\" is not a plain"),
        Arguments.of(HEAD + SELECT + "Examples:;|a|", "4: these examples have no row"),
        Arguments.of(HEAD + SELECT + "Then\u00a0it succeeds", "no-break space"),
        Arguments.of(HEAD + SELECT + "Then it\u00a0succeeds", "no-break space"),
        Arguments.of(HEAD + "Given\u00a0sql_mode is \"\";" + SELECT, "no-break space"),
        Arguments.of(tagged("@since:8.4"), "2: @since:8.4: unknown release '8.4'"),
        Arguments.of(tagged("@drift:mariadb"), "2: @drift:mariadb: unknown release"),
        Arguments.of(tagged("@sinse:8.0"), "2: @sinse:8.0: unknown tag; did you mean @since?"),
        Arguments.of(tagged("@since:9.7 @until:5.7"), "3: @since and @until leave no release"),
        Arguments.of(
            tagged("@claim:range.clip-integer"),
            "2: @claim:range.clip-integer: unknown claim; the nearest is range.clips-integer"));
  }

  static Stream<Arguments> checksThatWouldBeLost() {
    String rows = HEAD + SELECT + "Then the rows are:;";
    String bind = HEAD + "When I execute \"SELECT ?\" with the parameters:;";
    return Stream.of(
        Arguments.of(rows + "|1|2", "5: this table row lacks its closing |"),
        Arguments.of(rows + "|1|2\\|", "5: this table row lacks its closing |"),
        Arguments.of(rows + "|1|2|;|1|2", "6: this table row lacks its closing |"),
        Arguments.of(HEAD + SELECT + "Examples:;|a|b;|1|2", "5: this table row lacks"),
        Arguments.of(
            outline("SELECT '<vaule>'", "1"), "3: no column of the examples is named <vaule>"),
        Arguments.of(
            outline("SELECT 1e<other one>", "1"), "named <other one>; the nearest is <value>"),
        Arguments.of(bind + "|INT|1|", "3: 'INT' is not a parameter's type"),
        Arguments.of(bind + "|BIGINT|1.5|", "3: '1.5' is not a BIGINT"),
        Arguments.of(HEAD + "When I execute \"source a.sql\"", "3: in this step's SQL, 'source'"),
        Arguments.of(HEAD + "When I execute \"SELECT\u00a01\"", "no-break space"),
        Arguments.of(outline("SELECT <value>", "1\u202f000"), "narrow no-break space"),
        Arguments.of(HEAD + "Given sql_mode is \"ANSI\u200b\";" + SELECT, "zero width space"),
        Arguments.of("Feature: f;Scenario\u00a0Outline: s;" + SELECT, "line 2 holds a no-break"));
  }

  static Stream<Arguments> giants() {
    String chain = "|" + "<b>".repeat(200) + "|" + "<c>".repeat(200) + "|" + "x".repeat(200) + "|";
    String wide = "SELECT " + "<value>".repeat(1000);
    return Stream.of(
        Arguments.of(
            HEAD + "When I execute \"" + "1, 'a' ".repeat(17_000), "a quote is never closed"),
        Arguments.of("# a;".repeat(50_000) + HEAD + "When so", "50003: undefined step"),
        Arguments.of(HEAD + "When " + "so 1 ".repeat(400_000), "3: undefined step"),
        Arguments.of(
            HEAD + "When I execute \"<a>\";Examples:;|a|b|c|;" + chain,
            "limit of 4,000,000 characters"),
        Arguments.of(
            outline(wide, "1") + (";|" + "1".repeat(3000) + "|").repeat(20), "limit of 50,000,000"),
        Arguments.of(
            HEAD + SELECT.repeat(1000) + "Examples:;|a|" + ";|1|".repeat(501),
            "limit of 500,000 steps"));
  }

  @Test
  void comparisonsAreNotPlaceholders() throws IOException {
    String sql = "SELECT a<b AND c>d, a<b>c, a <b OR c> <value> FROM t";
    String feature =
        outline(sql, "1")
            .replace(
                "When", "Given the setup \"CREATE TABLE t (a INT, b INT, c INT, d INT)\";When");
    Files.writeString(folder.resolve("a.feature"), feature.replace(';', '\n'));
    Invocation run = Invocation.run(folder);
    assertThat(run.status()).as(run.err()).isZero();
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource({"mistakes", "checksThatWouldBeLost", "giants"})
  void namesThePlace(String feature, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("a.feature"), feature.replace(';', '\n'));
    Invocation.run(folder).assertRefused(file + ":", message);
  }

  @Test
  void showsTheMistakesOfEveryFileAtOnce() throws IOException {
    Files.writeString(folder.resolve("a.feature"), tagged("@since:1").replace(';', '\n'));
    Files.writeString(folder.resolve("b.feature"), tagged("").replace(';', '\n') + "Then it works");
    Invocation.run(folder).assertRefused("a.feature:2:", "b.feature:5:");
  }

  @Test
  void refusesAFolderWithNothingToRun() throws IOException {
    Invocation.run(folder).assertRefused("holds no .feature file");
    Files.writeString(folder.resolve("a.feature"), "Feature: empty");
    Invocation.run(folder).assertRefused("there is no scenario to run");
  }

  private static String outline(String sql, String value) {
    return HEAD + "When I execute \"" + sql + "\";Examples:;|value|;|" + value + "|";
  }

  private static String tagged(String tags) {
    return "Feature: f;" + tags + ";Scenario: s;" + SELECT;
  }
}
