package org.numspec.runner.cli;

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

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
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

  private static String tagged(String tags) {
    return "Feature: f;" + tags + ";Scenario: s;" + SELECT;
  }
}
