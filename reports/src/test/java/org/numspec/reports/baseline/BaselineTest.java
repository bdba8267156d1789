package org.numspec.reports.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.REWORDED;
import static org.numspec.reports.Runs.answers;
import static org.numspec.reports.Runs.cell;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.ignoring;
import static org.numspec.reports.Runs.paired;
import static org.numspec.reports.Runs.row;
import static org.numspec.reports.Runs.run;
import static org.numspec.reports.Runs.scenario;
import static org.numspec.reports.Runs.selecting;
import static org.numspec.reports.Runs.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.reports.Published;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.ReportInputException;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.TargetResult;
import org.numspec.reports.model.Warning;

class BaselineTest {
  private static final ScenarioResult A = row("a", gives("1"), gives("2"));
  private static final ScenarioResult B = row("b", gives("1", CLIPPED), gives("1", REWORDED));
  private static final ScenarioResult C = row("c", gives("1"), gives("1"));

  @TempDir Path folder;

  @Test
  void isRedUntilUpdatedAndThenGreen() {
    assertThat(Published.to(folder, run(A, B, C)).status()).isEqualTo(1);
    Published judged = judge(run(A, B, C), accept(run(A, B, C), Baseline.empty()));
    assertThat(judged.status()).isZero();
    assertThat(judged.console()).contains("2 differences accepted by the baseline");
  }

  @Test
  void isSortedWhateverTheOrderOfTheRun() {
    assertThat(accept(run(B, C, A), Baseline.empty()).text())
        .endsWith(
            """
            format 2

            target [db]
              release 8.0
              capabilities warnings
              ran 3 of the bundled features

            [db] a server-deviates
              statement 1 result: SELECT 1 AS v
                - 1
                + 2

            [db] b differs
              statement 1 warning text: SELECT 1 AS v
                - Out of range at row 1
                + Too large at row 1
            """);
  }

  @Test
  void tellsNewChangedHealedAndVanishedApart() {
    Baseline baseline = accept(run(A, B, C), Baseline.empty());
    Map<String, Run> runs =
        Map.of(
            "2 accepted, 1 new", run(A, B, row("c", gives("1"), gives("4"))),
            "1 accepted, 1 changed", run(row("a", gives("1"), gives("3")), B, C),
            "1 accepted, 1 healed", run(row("a", gives("1"), gives("1")), B, C),
            "1 accepted, 1 vanished", run(B, C));
    runs.forEach(
        (standings, run) -> {
          Published judged = judge(run, baseline);
          assertThat(judged.status()).as(standings).isEqualTo(1);
          assertThat(judged.console()).contains("baseline: " + standings + "\n");
          assertThat(accept(run, baseline).text()).isEqualTo(accept(run, Baseline.empty()).text());
        });
  }

  @Test
  void aFilteredOrShardedRunNeitherJudgesNorDeletesWhatItLeftOut() {
    Baseline baseline = accept(run(A, B, C), Baseline.empty());
    for (Selection part :
        List.of(
            Selection.of(List.of(), "--tags @b", 1, 1, List.of("b")),
            Selection.of(List.of(), null, 2, 3, List.of("a", "b", "c")),
            Selection.of(List.of("other"), null, 1, 1, List.of("b")))) {
      Run partial = selecting(run(B), part);
      assertThat(judge(partial, baseline).status()).isZero();
      assertThat(accept(partial, baseline).text().replace("  ran 1 of other\n", ""))
          .isEqualTo(baseline.text());
    }
  }

  @Test
  void leavesOtherTargetsAndSkippedScenariosAlone() {
    Baseline baseline = accept(run(A, C), Baseline.empty());
    Run other =
        run(
            List.of(server("other", "8.0")),
            List.of(
                new ScenarioResult(
                    scenario("c"), Map.of("other", paired(gives("1"), gives("1"))))));
    String entry = baseline.text().substring(baseline.text().indexOf("[db] a "));
    for (Run run : List.of(other, run(row("a", gives("1"), Execution.skipped("needs x")), C))) {
      assertThat(judge(run, baseline).console()).doesNotContain("healed", "vanished");
      assertThat(accept(run, baseline).text()).endsWith(entry);
    }
  }

  @Test
  void aRunThatIgnoresAnAspectNeitherJudgesNorDeletesItsPins() {
    Baseline baseline = accept(run(A, B), Baseline.empty());
    Run run = ignoring(run(A, row("b", gives("1", CLIPPED), gives("1", CLIPPED))), Aspect.MESSAGES);
    assertThat(judge(run, baseline).status()).isZero();
    assertThat(accept(run, baseline).text()).isEqualTo(baseline.text());
  }

  @Test
  void anEntryOfOwnFeaturesVanishesOnlyFromARunOfThoseFeatures() {
    Selection own = Selection.of(List.of("./f/"), null, 1, 1, List.of());
    Baseline baseline = accept(selecting(run(A, C), own), Baseline.empty());
    assertThat(baseline.text()).contains("  from f/a.feature\n");
    assertThat(judge(run(C), baseline).status()).isZero();
    assertThat(judge(selecting(run(C), own), baseline).console()).contains("1 vanished");
  }

  @Test
  void neverAcceptsAnErrorOrAStaleDriftTag() {
    ScenarioResult stale =
        new ScenarioResult(
            scenario("s"), Map.of("db", new TargetResult(gives("1"), gives("1"), true)));
    Run run = run(row("a", gives("1"), Execution.error("gone", List.of())), stale);
    assertThat(accept(run, Baseline.empty()).targets()).isEmpty();
    assertThat(accept(run, accept(run(A), Baseline.empty())).text()).contains("[db] a ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "# a",
        "[db] a differs",
        "a\nb",
        "a\r",
        "\u2028é\u0000",
        "\u3000",
        "- +",
        "=======",
        "a] b"
      })
  void pinsAnyTextAndReadsItBack(String text) {
    Run run =
        run(
            List.of(server(text, "8.0")),
            List.of(new ScenarioResult(scenario("a"), Map.of(text, A.results().get("db")))));
    assertThat(judge(run, accept(run, Baseline.empty())).status()).isZero();
    Run warns =
        run(row("a", gives("1"), answers("SELECT 1", cell(text, new Warning("Note", 1, text)))));
    assertThat(judge(warns, accept(warns, Baseline.empty())).status()).isZero();
  }

  @Test
  void noticesAChangeBeyondThePartOfAnAnswerThatItShows() {
    String digits = "9".repeat(1000);
    Baseline baseline = accept(run(row("a", gives("1"), gives(digits + "1"))), Baseline.empty());
    assertThat(baseline.text()).doesNotContain(digits);
    assertThat(judge(run(row("a", gives("1"), gives(digits + "2"))), baseline).console())
        .contains("1 changed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "[db] a differs | b.txt:1: not a numspec baseline",
        "format 3 | b.txt:1: baseline format 3 is newer",
        "format 1;<<<<<<< HEAD | b.txt:2: an unresolved merge conflict",
        "format 1;[db] a | b.txt:2: expected '[TARGET] SCENARIO-ID VERDICT'",
        "format 1;[db] a wrong | b.txt:2: 'wrong' is not a verdict",
        "format 2;target db | b.txt:2: expected 'target [TARGET]'",
        "format 2;target [db];ran many | b.txt:3: expected 'release R'",
        "format 2;target [db];target [db] | b.txt:3: a second 'target [db]'",
        "format 1;[db] a differs | b.txt:2: this entry does not say what differs",
        "format 1;[db] a differs;- 1 | b.txt:3: a '-' or '+' line must follow",
        "format 1;[db] a differs;step colour: x | b.txt:3: 'colour' is not a part",
        "format 1;[db] a differs;step result: x;- 1 | b.txt:3: this difference needs both",
        "format 1;[db] a differs;step result: x;- 1;+ 2;[db] a differs | b.txt:6: a second entry"
      })
  void namesTheLineThatIsMalformed(String lines, String message) {
    assertThatThrownBy(() -> Baseline.parse(lines.replace(';', '\n'), "b.txt"))
        .isInstanceOf(ReportInputException.class)
        .hasMessageStartingWith(message);
  }

  private Published judge(Run run, Baseline baseline) {
    return Published.to(folder, run, reports -> reports.baseline(baseline));
  }

  /** The baseline after {@code --update-baseline}, read back from its file. */
  private Baseline accept(Run run, Baseline old) {
    Path file = folder.resolve("baseline.txt");
    Published updated = Published.to(folder, run, reports -> reports.baseline(old).updating(file));
    return Baseline.parse(updated.file("baseline.txt"), "baseline.txt");
  }
}
