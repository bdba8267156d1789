package org.numspec.reports.defects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.cell;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.scenario;
import static org.numspec.reports.Runs.server;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.format.pages.BugPage;
import org.numspec.reports.format.pages.DriftPage;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Binding;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.RightAnswer;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

class DefectsTest {
  private static final List<TargetInfo> SERVERS =
      List.of(server("old", "5.7"), server("new", "9.7"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.7 11.1, 9.5 13.1 | manual | MANUAL | 5.7, 9.7",
        "en | server | SERVER | 5.7, 9.7",
        "en-5.7, pt | manual | MANUAL | 5.7",
        "9.5 13.1 | | UNSORTED | 9.7",
        "en | none | QUALIFIED | 5.7, 9.7",
        "ru | manual | ELSEWHERE | 5.7, 9.7",
        "old, 8.0 13.1 | manual | ELSEWHERE | 5.7, 9.7",
        "my wiki | server | SERVER | 5.7, 9.7"
      })
  void aClaimDriftsOnlyOnAReleaseWhoseManualMakesIt(
      String editions, String fault, Drift.Kind kind, String releases) {
    List<Drift> drifts = Drift.of(drifting(editions, fault == null ? "" : fault, "page.html"));
    assertThat(drifts).extracting(Drift::kind).containsExactly(kind);
    assertThat(String.join(", ", drifts.get(0).releases())).isEqualTo(releases);
    assertThat(Drift.count(drifts)).startsWith(kind.drift() ? "1 claim" : "0 claims");
  }

  @Test
  void anEntryHoldsWhatABugReportNeeds() {
    assertThat(DriftPage.of(drifting("5.7 11.1, 8.0 12.1, 9.5 13.1", "server", "page.html")))
        .contains(
            "## Server bugs",
            "The wording of each claim is ours",
            "[5.7 §11.1](https://dev.mysql.com/doc/refman/5.7/en/page.html), [9.5 §13.1](https://dev.mysql.com/doc/refman/9.5/en/page.html)",
            "MySQL 5.7.1, MySQL 9.7.1",
            "SELECT 1 AS v;\n-- manual: 1\n-- 5.7, 9.7: 2")
        .doesNotContain("Faults of the manual", "12.1");
  }

  @Test
  void aLedgersPageCannotBecomeAnotherLink() {
    assertThat(DriftPage.of(drifting("en", "manual", "x) [y](javascript:z")))
        .doesNotContain("javascript");
  }

  @Test
  void aBugIsShownByItsShortestScriptWithItsFilesAndParameters() {
    Observation load =
        new Observation(
            "LOAD DATA LOCAL INFILE 'a.txt' INTO TABLE t", new Answer.Done(1, List.of()));
    Observation query =
        new Observation("SELECT ? FROM t", cell("5"), List.of(new Binding("DOUBLE", "1.5")), false);
    List<ScenarioResult> rows =
        List.of(bug("long", List.of(load, load, query)), bug("short", List.of(load, query)));
    assertThat(BugPage.of(analysis(rows, List.of())))
        .contains(
            "## In 5.7, 9.7\n\n### It goes wrong",
            "printf %b '1\\t2\\n' > /tmp/numspec-a.txt",
            """
            USE numspec_demo;
            LOAD DATA LOCAL INFILE '/tmp/numspec-a.txt' INTO TABLE t;
            PREPARE s FROM 'SELECT ? FROM t';
            SET @p1 = 1.5e0;
            EXECUTE s USING @p1;
            -- right answer: 1.5
            -- 5.7, 9.7: 5
            """)
        .containsOnlyOnce("```sql");
  }

  private static ScenarioResult bug(String id, List<Observation> observations) {
    Scenario scenario =
        new Scenario(
            id,
            id,
            "topic",
            "a.feature",
            1,
            List.of("@bug"),
            List.of(),
            "It goes wrong",
            Map.of("a.txt", "1\t2\n"));
    Execution run =
        Execution.ran(
            observations,
            List.of(),
            List.of(new RightAnswer(observations.size() - 1, "1.5", false)));
    return onBoth(scenario, new TargetResult(run, run, false));
  }

  private static RunAnalysis drifting(String editions, String fault, String page) {
    ScenarioResult row =
        onBoth(
            scenario("a", "@claim:one", "@drift"), new TargetResult(gives("2"), gives("2"), true));
    return analysis(
        List.of(row),
        List.of(new Claim("one", "Literals", editions, "One is one.", "It is two.", page, fault)));
  }

  private static ScenarioResult onBoth(Scenario scenario, TargetResult result) {
    return new ScenarioResult(scenario, Map.of("old", result, "new", result));
  }

  private static RunAnalysis analysis(List<ScenarioResult> rows, List<Claim> claims) {
    Selection selection = Selection.of(List.of(), null, 1, 1, List.of());
    return RunAnalysis.of(new Run(SERVERS, rows, claims, selection, Set.of()), null);
  }
}
