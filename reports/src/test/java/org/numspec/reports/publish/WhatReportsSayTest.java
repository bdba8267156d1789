package org.numspec.reports.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.REFERENCE;
import static org.numspec.reports.Runs.SERVER;
import static org.numspec.reports.Runs.answers;
import static org.numspec.reports.Runs.cell;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.paired;
import static org.numspec.reports.Runs.row;
import static org.numspec.reports.Runs.run;
import static org.numspec.reports.Runs.scenario;
import static org.numspec.reports.Runs.selecting;
import static org.numspec.reports.Runs.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.reports.Published;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.RightAnswer;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

/** What a reader must be told, whichever format they read. */
class WhatReportsSayTest {
  private static final String CLAIM = "@claim:one.is-one";

  @TempDir Path folder;

  @Test
  void scoresLeadWithDocumentedBehaviourAndStandBesideWhatTheyCover() {
    Answer overflow = new Answer.Failed(1690, "22003", "No");
    Answer otherCode = new Answer.Failed(1105, "HY000", "No");
    Published published =
        Published.to(
            folder,
            run(
                tagged(
                    "a",
                    paired(answers("SELECT 1", overflow), answers("SELECT 1", otherCode)),
                    CLAIM),
                row("b", gives("1"), gives("1")),
                row("c", gives("1"), gives("2")),
                tagged("d", paired(gives("1"), gives("2")), "@incidental"),
                row("e", gives("1"), Execution.skipped("needs myisam")),
                row("f", gives("1"), Execution.skipped("only for 5.7"))));
    assertThat(published.console())
        .containsPattern("db +100% +50.0% +50.0% +25.0% +25.0% +25.0% +80.0% \\(4 of 5\\)");
    assertThat(published.file("results.json"))
        .contains("\"outcome\":2", "\"values\":1", "\"documented\":1", "\"inScope\":5");
    saysEverywhere(
        published,
        "80.0% (4 of 5)",
        "Not checked: 1 of the 5 scenarios in scope: 1 (needs myisam)",
        "copies 0 of 1 scenario on accidents of MySQL");
  }

  @Test
  void aTargetThatDoesBetterThanMySqlIsToldSo() {
    Execution right =
        Execution.ran(
            gives("2").observations(),
            gives("2").failures(),
            List.of(new RightAnswer(0, "2", true)));
    Execution manual = answers("SELECT 2 - 1", cell("1"));
    Execution drifts =
        Execution.ran(List.of(new Observation("SELECT 2 - 1", cell("2"))), gives("2").failures());
    Published published =
        Published.to(
            folder,
            run(
                tagged("a", paired(gives("1"), right), "@bug"),
                tagged("b", new TargetResult(manual, drifts, true), CLAIM, "@drift")));
    saysEverywhere(
        published,
        "gives the right answer where MySQL has a bug",
        "follows the manual where MySQL drifts");
    assertThat(published.console()).containsPattern("db +100% +n/a +0.0%");
  }

  @Test
  void aScenarioThatFailsAlikeOnBothSidesIsBlamed() {
    saysEverywhere(
        Published.to(folder, run(row("a", gives("2"), gives("2")))),
        "The scenario is what is wrong");
  }

  @Test
  void aCrashIsAFindingWithItsStatement() {
    Published published =
        Published.to(
            folder,
            run(row("a", gives("1"), Execution.broke("it hung up", "SELECT 1 AS v", List.of()))));
    assertThat(published.status()).isEqualTo(1);
    saysEverywhere(published, "Crashes on SELECT 1 AS v", "it hung up");
  }

  @Test
  void anAnswerOfAnotherReleaseIsNamed() {
    TargetResult like57 =
        new TargetResult(gives("2"), gives("1"), false, Map.of("5.7", gives("2")));
    saysEverywhere(Published.to(folder, run(tagged("a", like57))), "as 5.7 does");
  }

  @Test
  void aLostCapabilityIsRed() {
    Path file = folder.resolve("baseline.txt");
    ScenarioResult row = row("a", gives("1"), gives("1"));
    Published first = Published.to(folder, run(row), reports -> reports.updating(file));
    TargetInfo poorer =
        new TargetInfo("db", "8.0.1", "8.0", false, null, Set.of(), SERVER.arguments(), null);
    Baseline baseline = Baseline.parse(first.file("baseline.txt"), "baseline.txt");
    Published second =
        Published.to(
            folder, run(List.of(poorer), List.of(row)), reports -> reports.baseline(baseline));
    assertThat(second.status()).isEqualTo(1);
    saysEverywhere(second, "lost the capability warnings");
    assertThat(second.file("junit.xml")).contains("failures=\"1\"");
  }

  @Test
  void aUsersSkipsAreNamedAndATargetThatRanNothingIsRed() {
    ScenarioResult row =
        new ScenarioResult(
            scenario("a"),
            Map.of(
                "db",
                paired(gives("1"), Execution.skipped("only for 9.7")),
                "reference",
                new TargetResult(gives("1"), null, false)));
    Run run =
        selecting(
            run(List.of(SERVER, REFERENCE), List.of(row)),
            Selection.of(List.of("mine"), null, 1, 1, List.of("a")));
    Published published = Published.to(folder, run);
    assertThat(published.status()).isEqualTo(1);
    saysEverywhere(published, "Scenario a", "only for 9.7", "no scenario was executed");
  }

  @Test
  void theConsoleFitsTwoScreensUnlessAskedForEverything() {
    for (int count : List.of(1, 4)) {
      List<TargetInfo> targets =
          IntStream.range(0, count).mapToObj(i -> server("db" + i, "8.0")).toList();
      List<ScenarioResult> rows = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        String sql = "SELECT FUNCTION" + i + "(1)";
        TargetResult result = paired(answers(sql, cell("1")), answers(sql, cell("77")));
        rows.add(
            new ScenarioResult(
                scenario("s" + i),
                targets.stream().collect(Collectors.toMap(TargetInfo::name, each -> result))));
      }
      String console = Published.to(folder, run(targets, rows)).console();
      assertThat(console.lines())
          .hasSizeLessThan(100)
          .filteredOn(line -> line.matches(" ?\\d+\\. .*"))
          .hasSize(10);
      assertThat(console).contains("--all prints them").doesNotContain("FUNCTION59(1)");
      assertThat(Published.to(folder, run(targets, rows), Publisher::everything).console())
          .contains("FUNCTION59(1)");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, met", "2, not met (1 of 2 hold)"})
  void thePageSaysWhetherEachClaimIsMet(String answer, String label) {
    Run run =
        run(
            tagged("a", paired(gives("1"), gives("1")), CLAIM),
            tagged("b", paired(gives("1"), gives(answer)), CLAIM));
    Document page = Jsoup.parse(Published.to(folder, run).file("index.html"));
    assertThat(page.select(".claim-row").text()).isEqualTo("One is one. one.is-one " + label);
  }

  @Test
  void junitXmlTimesItsSuites() {
    TargetInfo timed =
        new TargetInfo(
            "db",
            "8.0.1",
            "8.0",
            false,
            null,
            SERVER.capabilities(),
            List.of(),
            null,
            "text",
            null,
            null,
            List.of(),
            1250);
    String xml =
        Published.to(folder, run(List.of(timed), List.of(row("a", gives("1"), gives("1")))))
            .file("junit.xml");
    assertThat(
            Jsoup.parse(xml, org.jsoup.parser.Parser.xmlParser())
                .select("testsuites, testsuite")
                .eachAttr("time"))
        .containsExactly("1.250", "1.250");
  }

  private static void saysEverywhere(Published published, String... words) {
    assertThat(published.console()).contains(words);
    assertThat(Jsoup.parse(published.file("index.html")).body().text()).contains(words);
    assertThat(published.file("summary.md")).contains(words);
    assertThat(published.file("junit.xml")).contains(words);
  }

  private static ScenarioResult tagged(String id, TargetResult result, String... tags) {
    return new ScenarioResult(scenario(id, tags), Map.of(SERVER.name(), result));
  }
}
