package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final String SUMS =
      """
      Feature: Sums

        @small
        Scenario Outline: <a> + 1 is <sum>
          When I execute "SELECT <a> + 1"
          Then the result is "<sum>"

          Examples:
            | a | sum |
            | 1 | 2   |
            | 2 | 3   |
            | 3 | 4   |

        @since:9.7
        Scenario: Thirds lose a digit
          When I execute "SELECT 1/3*3"
          Then the result is "0.9999"
      """;

  private static final String WRONG =
      """
      Feature: Wrong

        Scenario: One is two
          When I execute "SELECT 1"
          Then the result is "2"
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeFeature() throws IOException {
    Files.writeString(folder.resolve("sums.feature"), SUMS);
  }

  @Test
  void exits0WithResultsOnOutputAndProgressOnError() {
    Invocation run = Invocation.run(folder, "--target", "old=reference:8.0");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("3 conforms, 1 skipped").doesNotContain("ran 3/4");
    assertThat(run.err()).contains("old: ran 3/4", "only for 9.7");
    assertThat(folder.resolve("out/results.json"))
        .content()
        .contains("\"name\":\"2 + 1 is 3\"", "\"rows\":[[\"3\"]]");
  }

  @Test
  void exits1AndTheCommandThatItPrintsRerunsJustThatScenario() throws IOException {
    Path file = Files.writeString(folder.resolve("wrong.feature"), WRONG);
    Invocation run = Invocation.run(folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains(file + ":3  One is two  [reference-deviates]");

    String rerun = run.out().replaceFirst("(?s).*rerun: numspec ([^\n]*).*", "$1");
    Invocation again =
        Invocation.execute((Object[]) (rerun + " --out " + folder.resolve("out")).split(" "));
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.out()).contains("Summary: 1 scenario on 1 target");
  }

  @Test
  void showsAWrongColumnNameBesideTheRealOne() throws IOException {
    Files.writeString(
        folder.resolve("wrong.feature"),
        WRONG.replace("result is \"2\"", "column names are:\n|one|"));
    assertThat(Invocation.run(folder).out()).containsPattern("\\* names +\\| one +\\| 1\n");
  }

  @Test
  void exits1WhenEverySelectedScenarioIsSkipped() {
    Invocation run = Invocation.run(folder, "--target", "reference:5.7", "--tags", "not @small");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("no scenario was executed");
  }

  @Test
  void exits3WhenATargetCannotStartAndKeepsTheOthersResults() throws IOException {
    Path server = Files.writeString(folder.resolve("mysqld"), "#!/bin/sh\nexit 1\n");
    assertThat(server.toFile().setExecutable(true)).isTrue();
    Invocation run =
        Invocation.run(folder, "--target", "bad=mysqld:" + server, "--target", "reference");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("4 error", "4 conforms", "bad could not finish the run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--target oracle | unknown target 'oracle'",
        "--target reference:8.4 | unknown release '8.4'",
        "--tags @absent | --tags @absent matches no scenario",
        "--tags small | tags start with @",
        "--tags (@small | --tags: ",
        "--id sums/nothing | matches no scenario; the nearest is sums/",
        "--shard 3/2 | write I/N",
        "--shard 9/9 | is empty",
        "--jobs 0 | give a number from 1",
        "--ignore values | cannot ignore 'values'",
        "--update-baseline | needs --baseline FILE",
        "--baseline absent.txt | absent.txt: no such baseline",
        "--features absent | absent: no such file",
        "--taget reference | did you mean"
      })
  void exits2OnBadUsageAndWritesNothing(String options, String message) {
    Invocation.run(folder, (Object[]) options.split(" ")).assertRefused(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aMistypedOptionDoesNotEchoAPassword() {
    assertThat(Invocation.execute("run", "--taget=jdbc:mysql://db/?password=hunter2").err())
        .contains("--taget")
        .doesNotContain("hunter2");
  }

  @Test
  void ignoresWhatItIsToldTo() throws IOException {
    Files.writeString(
        folder.resolve("wrong.feature"),
        WRONG.replace("the result is \"2\"", "the type is \"DOUBLE\""));
    assertThat(Invocation.run(folder, "--ignore", "messages,warnings").status()).isEqualTo(1);
    Invocation run = Invocation.run(folder, "--ignore", "messages,types");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("ignoring types,messages");
  }

  @Test
  void aBaselineSurvivesMovedLinesAndPartialUpdates() throws IOException {
    Path wrong = Files.writeString(folder.resolve("wrong.feature"), WRONG);
    Path baseline = folder.resolve("new/baseline.txt");
    assertThat(Invocation.run(folder, "--baseline", baseline, "--update-baseline").status())
        .isZero();
    String accepted = Files.readString(baseline);

    Files.writeString(wrong, "# moved\n\n" + WRONG);
    for (String part : List.of("--tags=@small", "--shard=1/2", "--shard=2/2", "--jobs=1")) {
      assertThat(Invocation.run(folder, part, "--baseline", baseline).status()).isZero();
      Invocation.run(folder, part, "--baseline", baseline, "--update-baseline");
      assertThat(baseline).hasContent(accepted);
    }

    Files.writeString(wrong, WRONG.replace("\"2\"", "\"1\""));
    Invocation healed = Invocation.run(folder, "--baseline", baseline);
    assertThat(healed.status()).isEqualTo(1);
    assertThat(healed.out()).contains("1 healed");
  }

  @Test
  void twoShardsOfTheBundledFeaturesMergeIntoOneWholeRun() throws IOException {
    Invocation whole = Invocation.execute("run", "--out", folder.resolve("whole"));
    Invocation.execute("run", "--shard", "1/2", "--out", folder.resolve("1"));
    Invocation.execute("run", "--shard", "2/2", "--out", folder.resolve("2"), "--jobs", "3");
    Path merged = folder.resolve("merged");

    Invocation.execute("report", folder.resolve("1"), "--out", merged)
        .assertRefused("shard 2/2 is missing");
    Invocation report =
        Invocation.execute(
            "report", folder.resolve("2/results.json"), folder.resolve("1"), "--out", merged);

    assertThat(report.status()).isEqualTo(whole.status());
    for (String file : List.of("results.json", "index.html", "summary.md", "junit.xml")) {
      assertThat(timeless(merged.resolve(file)).equals(timeless(folder.resolve("whole/" + file))))
          .as(file)
          .isTrue();
    }
  }

  private static String timeless(Path report) throws IOException {
    return Files.readString(report).replaceAll("\"millis\":\\d+| time=\"[\\d.]+\"", "");
  }

  @Test
  void reportRefusesRunsOfFeaturesThatDiffer() throws IOException {
    Invocation.run(folder, "--target", "reference:8.0");
    Path first = Files.move(folder.resolve("out"), folder.resolve("first"));
    Files.writeString(folder.resolve("sums.feature"), SUMS.replace("0.9999", "1.0000"));
    Invocation.run(folder);
    Invocation.execute("report", first, folder.resolve("out"), "--out", folder.resolve("merged"))
        .assertRefused("ran different scenarios");
  }
}
