package org.numspec.reports.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.REWORDED;
import static org.numspec.reports.Runs.everyVerdict;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.ignoring;
import static org.numspec.reports.Runs.paired;
import static org.numspec.reports.Runs.row;
import static org.numspec.reports.Runs.run;
import static org.numspec.reports.Runs.scenario;
import static org.numspec.reports.Runs.server;
import static org.numspec.reports.Runs.spelledWith;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.reports.Published;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.format.summary.SummaryReport;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

class PublisherTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 0, Green", "2, 1, Red: 1 unexpected result on db"})
  void theLastLineAndTheStatusTellTheOutcome(String answer, int status, String headline) {
    Published published = Published.to(folder, run(row("a", gives("1"), gives(answer))));
    assertThat(published.status()).isEqualTo(status);
    assertThat(published.console().lines()).last().asString().startsWith(headline);
    assertThat(folder.toFile().list())
        .containsOnly("results.json", "index.html", "summary.md", "junit.xml");
  }

  @Test
  void aTargetThatBrokeOutranksDifferences() {
    assertThat(Published.to(folder, everyVerdict()).status()).isEqualTo(3);
  }

  @Test
  void aRunThatExecutedNothingIsRedInEveryFormat() {
    Published published = Published.to(folder, run(row("a", gives("1"), Execution.skipped("no"))));
    assertThat(published.status()).isEqualTo(1);
    assertThat(published.file("results.json")).contains("\"green\":false");
    for (String file : List.of("index.html", "summary.md", "junit.xml")) {
      assertThat(published.file(file)).contains("no scenario was executed");
    }
  }

  @Test
  void theConsoleShowsThePlaceTheSqlAndTheAnswersSideBySide() {
    assertThat(Published.to(folder, run(row("a", gives("1"), gives("1.5")))).console())
        .contains(
            """
            f/a.feature:7  Scenario a  [server-deviates]
              > SELECT 1 AS v
                         | expected | reference 8.0 | db
                * result | 1        | 1             | 1.5
                failed at line 9: Then the result is "1"
              rerun: numspec run --target db --id a
            """);
  }

  @Test
  void theRerunCommandIsQuotedForAShell() {
    assertThat(Published.to(folder, ignoring(spelledWith("it's $(x)"), Aspect.TYPES)).console())
        .contains(
            "numspec run --target 'it'\\''s $(x)' --features 'it'\\''s $(x)' --ignore types --id 'deviatesit'\\''s $(x)'");
  }

  @Test
  void scoresAtFourLevelsAndNotWhatItIgnored() {
    Run run =
        run(
            row("a", gives("1"), gives("1")),
            row("b", gives("1", CLIPPED), gives("1", REWORDED)),
            row("c", gives("1", CLIPPED), gives("1")),
            row("d", gives("1"), gives("2")),
            row("e", gives("1"), Execution.skipped("no")));
    assertThat(scores(run)).containsExactly("75.0%", "75.0%", "50.0%", "25.0%");
    assertThat(scores(ignoring(run, Aspect.MESSAGES)))
        .containsExactly("75.0%", "75.0%", "50.0%", "n/a");
  }

  @Test
  void theMatrixAddsUpTheTopicsOfAnArea() {
    Document page = Jsoup.parse(Published.to(folder, everyVerdict()).file("index.html"));
    assertThat(page.select(".matrix tbody tr"))
        .extracting(row -> row.select("th").text(), row -> row.selectFirst(".at-messages").text())
        .containsExactly(
            tuple("range", "2/5"),
            tuple("clip", "1/3"),
            tuple("wrap", "1/2"),
            tuple("types", "1/2"),
            tuple("bit", "1/2"));
    assertThat(page.select("[src], [href]"))
        .allMatch(link -> link.attr("href").matches("#.*|data:,"), "needs no network");
  }

  @Test
  void junitXmlCountsWhatItHolds() {
    Document xml =
        Jsoup.parse(
            Published.to(folder, everyVerdict()).file("junit.xml"),
            org.jsoup.parser.Parser.xmlParser());
    Element suite = xml.selectFirst("testsuite[name=db]");
    Map.of("tests", "testcase", "failures", "failure", "errors", "error", "skipped", "skipped")
        .forEach(
            (count, element) ->
                assertThat(suite.select(element))
                    .isNotEmpty()
                    .hasSize(Integer.parseInt(suite.attr(count))));
    assertThat(suite.attr("failures")).isEqualTo("3");
  }

  @Test
  void theDriftPageGivesTheClaimWhatHappensAndWhere() {
    Run all = everyVerdict();
    Run run = run(all.targets(), all.scenarios().subList(0, 4));
    assertThat(withDrift(run).file("drift.md"))
        .contains(
            "One is one.",
            "It is two.",
            "**Seen on** the model of 8.0, the model of 9.7",
            "-- manual: 1\n-- 8.0, 9.7: 2");
    String before = withDrift(run).file("drift.md");
    assertThat(withDrift(all).file("drift.md")).as("after a target broke").isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>alert(1)</script>",
        "\"><img src=x onerror=alert(1)>",
        "</details><!-- ]]> &amp; {{headline}}",
        "a | [b](https://example.org) *c* `d` ~~e~~ \\",
        "``` <b>x</b>"
      })
  void usersTextStaysTextInEveryFormat(String text) throws Exception {
    Published plain = withDrift(spelledWith("p" + text.replaceAll("[^/]", "p")));
    Map<String, List<String>> elements = new HashMap<>();
    for (String file : List.of("index.html", "summary.md", "drift.md")) {
      elements.put(file, tags(render(plain, file)));
    }
    Published published = withDrift(spelledWith(text));
    elements.forEach(
        (file, expected) -> {
          Document page = render(published, file);
          assertThat(tags(page)).as(file).isEqualTo(expected);
          assertThat(page.text()).as(file).contains(text);
        });
    assertThat(render(published, "index.html").getElementById("data").data()).doesNotContain("<");
    assertThat(junitAttribute("testsuite", "name")).isEqualTo(text);
    assertThat(junitAttribute("testcase", "name")).startsWith(text);
    assertThat(published.console()).contains(text);
  }

  @Test
  void controlCharactersReachNeitherTheTerminalNorTheXml() throws Exception {
    Published published = Published.to(folder, spelledWith("a\u001b[2J\u0000\u202e\ud800b"));
    assertThat(published.console()).doesNotContain("\u001b", "\u0000", "\u202e");
    assertThat(junitAttribute("testsuite", "name")).isEqualTo("a\\u001b[2J\\u0000\\u202e\\ud800b");
  }

  @Test
  void theSummaryStaysSmallWhateverTheRun() {
    List<TargetInfo> targets =
        IntStream.range(0, 20).mapToObj(i -> server("db" + i, "8.0")).toList();
    List<ScenarioResult> rows = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      TargetResult result = paired(gives("1"), gives("22"));
      rows.add(
          new ScenarioResult(
              scenario("long-topic-".repeat(60) + i + "/a"),
              targets.stream().collect(Collectors.toMap(TargetInfo::name, target -> result))));
    }
    String summary = SummaryReport.of(RunAnalysis.of(run(targets, rows), null));
    assertThat(summary)
        .hasSizeLessThan(65_536)
        .contains("3,000 unexpected", "| db19 |", "Some sections did not fit");
  }

  private List<String> scores(Run run) {
    return Jsoup.parse(Published.to(folder, run).file("index.html"))
        .select(".by-level dd")
        .eachText();
  }

  private Published withDrift(Run run) {
    return Published.to(folder, run, reports -> reports.driftDocument(folder.resolve("drift.md")));
  }

  private String junitAttribute(String element, String attribute) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("junit.xml").toFile())
        .getElementsByTagName(element)
        .item(0)
        .getAttributes()
        .getNamedItem(attribute)
        .getNodeValue();
  }

  private static Document render(Published published, String file) {
    String text = published.file(file);
    if (file.endsWith(".md")) {
      var tables = List.of(TablesExtension.create());
      text =
          HtmlRenderer.builder()
              .extensions(tables)
              .build()
              .render(Parser.builder().extensions(tables).build().parse(text));
    }
    return Jsoup.parse(text);
  }

  private static List<String> tags(Document page) {
    return page.getAllElements().stream().map(Element::tagName).toList();
  }
}
