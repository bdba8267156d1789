package org.numspec.reports.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.answers;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.ignoring;
import static org.numspec.reports.Runs.row;
import static org.numspec.reports.Runs.run;
import static org.numspec.reports.Runs.selecting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.verdict.Judgement;

/** A baseline is green only while as much is checked as when it was written. */
class CoverageTest {
  private static final Set<String> BOTH = Set.of("warnings", "sql-mode");
  private static final ScenarioResult PLAIN = row("plain", gives("1"), gives("1"));
  private static final ScenarioResult MODE = row("mode", gives("1"), gives("1"));
  private static final ScenarioResult NO_MODE =
      row("mode", gives("1"), Execution.skipped("needs sql-mode"));
  private static final ScenarioResult UNSUPPORTED =
      row("mode", gives("1"), answers("SELECT 1", new Answer.Unsupported("not yet")));
  private static final ScenarioResult QUIET = row("warns", gives("1", CLIPPED), gives("1"));
  private static final Selection SHARD = Selection.of(List.of(), null, 1, 2, List.of("a", "b"));

  private final Baseline whole = accept(on(BOTH, PLAIN, MODE));

  @Test
  void aLostCapabilityIsRedEvenInAShardThatDoesNotUseIt() {
    assertThat(red(on(Set.of("warnings"), PLAIN, NO_MODE), whole))
        .containsExactly(
            "It has lost the capability sql-mode.",
            "It ran 1 scenario, and 2 when the baseline was written.");
    assertThat(red(selecting(on(Set.of("sql-mode"), PLAIN), SHARD), whole))
        .containsExactly("It has lost the capability warnings.");
  }

  @Test
  void aScenarioThatTurnsUnsupportedIsRedUntilAccepted() {
    assertThat(red(selecting(on(BOTH, UNSUPPORTED), SHARD), whole)).containsExactly("mode new");

    Baseline accepted = accept(on(BOTH, PLAIN, UNSUPPORTED));
    assertThat(accepted.text()).endsWith("\n[db] mode skipped\n");
    assertThat(red(on(BOTH, PLAIN, UNSUPPORTED), accepted)).isEmpty();
    assertThat(red(on(BOTH, PLAIN, MODE), accepted)).containsExactly("mode healed");
  }

  @Test
  void selectionsAndGrowthAreNoLoss() {
    Selection tagged = Selection.of(List.of(), "--tags @a", 1, 1, List.of("a"));
    ScenarioResult added = row("added", gives("1"), Execution.skipped("needs ndb"));
    assertThat(red(selecting(on(BOTH, PLAIN), tagged), whole)).isEmpty();
    assertThat(red(selecting(on(BOTH, PLAIN), SHARD), whole)).isEmpty();
    assertThat(red(on(BOTH, PLAIN, MODE, added), whole)).isEmpty();
    assertThat(red(on(Set.of("warnings", "sql-mode", "explain"), PLAIN, MODE), whole)).isEmpty();
    assertThat(red(on(BOTH, PLAIN), whole)).hasSize(1);
  }

  @Test
  void aBaselineOfASelectionPinsHowMuchOfItRan() {
    Selection tagged = Selection.of(List.of(), "--tags @a", 1, 1, List.of("a"));
    Baseline baseline = accept(selecting(on(BOTH, PLAIN, MODE), tagged));
    assertThat(red(selecting(on(BOTH, PLAIN), tagged), baseline)).hasSize(1);
  }

  @Test
  void anotherReleaseIsAnotherSetOfScenarios() {
    Baseline other = Baseline.parse(whole.text().replace("release 8.0", "release 5.7"), "b");
    assertThat(red(on(BOTH, PLAIN, MODE), other)).singleElement().asString().contains("for 5.7");
  }

  @Test
  void anOldBaselineExpectsTheDefaultCapabilities() {
    Baseline old = Baseline.parse("format 1", "b");
    ScenarioResult ndb = row("ndb", gives("1"), Execution.skipped("needs ndb"));
    assertThat(red(on(BOTH, PLAIN, MODE, ndb), old)).isEmpty();
    assertThat(red(on(Set.of(), PLAIN, NO_MODE, QUIET), old))
        .satisfiesExactly(
            loss -> assertThat(loss).contains("sql-mode"),
            loss -> assertThat(loss).contains("warnings"));
  }

  @Test
  void anOldBaselineExpectsWhatItsEntriesNeeded() {
    Baseline old = asFormat1(on(BOTH, row("load", gives("1"), gives("2"))));
    assertThat(red(on(BOTH, row("load", gives("1"), Execution.skipped("needs local-files"))), old))
        .singleElement()
        .asString()
        .contains("local-files");
    assertThat(red(on(BOTH, row("load", gives("1"), Execution.skipped("needs myisam"))), old))
        .isEmpty();
  }

  @Test
  void anOldBaselineCanShowThatItsTargetLackedThem() {
    List<ScenarioResult> rows = new ArrayList<>(List.of(NO_MODE, QUIET));
    IntStream.range(0, 100).forEach(i -> rows.add(row("wrong" + i, gives("1"), gives("2"))));
    Run many = on(Set.of(), rows.toArray(ScenarioResult[]::new));
    assertThat(red(many, asFormat1(many))).isEmpty();

    Execution refuses = answers("SELECT 1 AS v", new Answer.Failed(1, "HY000", "no"));
    Run one = on(Set.of(), row("warns", gives("1", CLIPPED), refuses));
    assertThat(red(one, asFormat1(one))).isEmpty();
  }

  @Test
  void aCrashIsAcceptedHoweverItShowsButNotItsEnd() {
    Baseline baseline = accept(crash("it hung up"));
    assertThat(baseline.text()).contains("[db] a error\n  statement 1 result: SELECT 1 AS v\n");
    assertThat(red(crash("connection reset"), baseline)).isEmpty();
    assertThat(red(on(BOTH, row("a", gives("1"), gives("1"))), baseline))
        .containsExactly("a healed");
  }

  @Test
  void aMessageIsPinnedWithoutItsStackTrace() {
    Baseline baseline = accept(refusal("nil value\ngoroutine 7 [running]:\nmain(0xc000123456)"));
    assertThat(baseline.text()).contains("+ nil value <stack trace left out>\n");
    assertThat(red(refusal("nil value\ngoroutine 9 [running]:\nmain(0xc000654321)"), baseline))
        .isEmpty();
    assertThat(red(refusal("bad value\ngoroutine 7 [running]:"), baseline))
        .containsExactly("a changed");
  }

  @Test
  void ignoringCodesNeitherJudgesNorDeletesTheirPins() {
    Execution expected = answers("INSERT", new Answer.Failed(1264, "22003", "Out of range"));
    Run run = on(BOTH, row("a", expected, answers("INSERT", new Answer.Failed(1, "HY000", "no"))));
    Baseline baseline = accept(run);
    Run lenient = ignoring(run, Aspect.CODES);
    assertThat(red(lenient, baseline)).isEmpty();
    assertThat(baseline.updated(lenient, judged(lenient)).text()).isEqualTo(baseline.text());
  }

  private static Run crash(String how) {
    return on(BOTH, row("a", gives("1"), Execution.broke(how, "SELECT 1 AS v", List.of())));
  }

  private static Run refusal(String message) {
    return on(
        BOTH, row("a", gives("1"), answers("SELECT", new Answer.Failed(1, "HY000", message))));
  }

  private static Run on(Set<String> capabilities, ScenarioResult... rows) {
    TargetInfo target =
        new TargetInfo("db", "8.0", "8.0", false, null, capabilities, List.of(), null);
    return run(List.of(target), List.of(rows));
  }

  private static List<Judgement> judged(Run run) {
    return run.scenarios().stream()
        .map(row -> Judgement.of(run, row, run.targets().get(0)))
        .toList();
  }

  private static Baseline accept(Run run) {
    return Baseline.parse(Baseline.empty().updated(run, judged(run)).text(), "b");
  }

  private static Baseline asFormat1(Run run) {
    String text = accept(run).text();
    return Baseline.parse("format 1" + text.substring(text.indexOf("\n[db]")), "b");
  }

  /** The red scenarios with their standings, and then the losses. */
  private static List<String> red(Run run, Baseline baseline) {
    List<String> red = new ArrayList<>();
    for (Judgement each : judged(run)) {
      if (!baseline.standing(each).green()) {
        red.add(each.scenario().id() + " " + baseline.standing(each).label());
      }
    }
    red.addAll(baseline.losses(run, run.targets().get(0), judged(run)));
    return red;
  }
}
