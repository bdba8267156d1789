package org.numspec.reports.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.REWORDED;
import static org.numspec.reports.Runs.SERVER;
import static org.numspec.reports.Runs.answers;
import static org.numspec.reports.Runs.cell;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.paired;
import static org.numspec.reports.Runs.row;
import static org.numspec.reports.Runs.run;
import static org.numspec.reports.Runs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.reports.analysis.Cause;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Warning;

class DiagnosesTest {
  private static final Answer OK = new Answer.Done(1, List.of());
  private static final Answer REFUSED = new Answer.Failed(1105, "HY000", "No");
  private static final Answer OVERFLOW =
      new Answer.Failed(1690, "22003", "DOUBLE value is out of range");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SELECT -0e0 | -0 | 0 | Drops the sign of negative zero",
        "SELECT a FROM t | 0005 | 5 | Does not pad ZEROFILL values with leading zeros",
        "SELECT 1e15 | 1e15 | 1e+15 | Writes doubles in another notation",
        "SELECT ROUND(2.5) | 3 | 2 | Rounds half to even where MySQL rounds half away from zero",
        "SELECT ROUND(2.7) | 3 | 2 | Truncates where MySQL rounds",
        "SELECT ROUND(25e-1) | 2 | 3 | Rounds doubles half away from zero where MySQL rounds them half to even",
        "SELECT 9007199254740993 + 0 | 9007199254740993 | 9007199254740992 | Computes integers as doubles",
        "SELECT ABS(a) FROM t | 9007199254740992 | 9007199254740993 | ABS() is wrong in the last digits",
        "SELECT SIGN(0.001) | 1 | 0 | SIGN() gives a wrong value",
        "SELECT -7 MOD 2 | -1 | 1 | MOD gives the wrong sign",
        "SELECT 1/0 | | 0 | Division by zero gives 0 where MySQL gives NULL"
      })
  void namesAFaultFromHowTheNumbersRelate(
      String sql, String expected, String actual, String cause) {
    assertThat(
            causes(
                differ("a", sql, cell(expected), cell(actual)),
                agree("b", "SELECT 1.5 + -1 - 2"),
                agree("c", "SELECT -2.5 * 2")))
        .extracting(Cause::name)
        .containsExactly(cause);
  }

  @Test
  void ranksByHarmAndThenByCount() {
    List<ScenarioResult> rows = new ArrayList<>();
    IntStream.range(0, 9)
        .forEach(i -> rows.add(row("w" + i, gives("1", CLIPPED), gives("1", REWORDED))));
    IntStream.range(0, 3)
        .forEach(i -> rows.add(differ("r" + i, "SELECT CRC32(" + i + ")", cell("1"), REFUSED)));
    IntStream.range(0, 4)
        .forEach(i -> rows.add(differ("s" + i, "SELECT CONV(" + i + ")", cell("1"), REFUSED)));
    rows.add(differ("code", "SELECT EXP(999)", OVERFLOW, REFUSED));
    rows.add(differ("missing", "SELECT POW(9, 999)", OVERFLOW, cell("1")));
    rows.add(differ("wrong", "SELECT ABS(7)", cell("7"), cell("70")));
    rows.add(
        row(
            "crash",
            answers("SELECT LN(1)", cell("0")),
            Execution.broke("it hung up", "SELECT LN(1)", List.of())));
    assertThat(causes(rows.toArray(ScenarioResult[]::new)))
        .extracting(Cause::harm, Cause::name, cause -> cause.findings().size())
        .containsExactly(
            tuple(Harm.CRASH, "Crashes on SELECT LN(1)", 1),
            tuple(Harm.WRONG_VALUE, "ABS() gives a wrong value", 1),
            tuple(Harm.MISSING_ERROR, "POW() gives a value where MySQL fails with error 1690", 1),
            tuple(Harm.REFUSAL, "CONV() is not supported", 4),
            tuple(Harm.REFUSAL, "CRC32() is not supported", 3),
            tuple(Harm.ERROR_CODE, "Reports overflow as error 1105, not 1690", 1),
            tuple(Harm.WORDING, "Words warning 1264 otherwise than \"Out of range at row N\"", 9));
  }

  @Test
  void whatFollowsARefusedStatementIsNoFurtherFinding() {
    Answer none = new Answer.Rows(List.of(new Column("v", "BIGINT")), List.of(), List.of());
    Execution reference = insertAndRead(new Answer.Done(1, List.of(CLIPPED)), cell("127"));
    assertThat(causes(row("a", reference, insertAndRead(REFUSED, none))))
        .extracting(Cause::harm, Cause::name)
        .containsExactly(tuple(Harm.REFUSAL, "Refuses out-of-range values where MySQL clips them"));
    assertThat(causes(row("a", reference, insertAndRead(OK, cell("44")))))
        .as("but a stored value is graver than the warning before it")
        .extracting(Cause::harm, Cause::name)
        .containsExactly(
            tuple(Harm.WRONG_VALUE, "Wraps out-of-range values around where MySQL clips them"));
  }

  @Test
  void aRuleNamesWhatNothingElseExplainsAndTheShortestSqlShowsIt() {
    List<Cause> causes =
        causes(underRule("long", "SELECT 100 + 200 + 300"), underRule("short", "SELECT 600"));
    assertThat(causes).extracting(Cause::name).containsExactly("Breaks the rule: Sums add up");
    assertThat(causes.get(0).example().scenario().id()).isEqualTo("short");
  }

  @Test
  void exceptionsFromOnePlaceAreOneCause() {
    String thrown = "java.lang.ArithmeticException: / by zero at my.Engine.eval(Engine.java:7)";
    assertThat(
            causes(
                row("a", gives("1"), Execution.broke(thrown, "SELECT ABS(1)", List.of())),
                row("b", gives("1"), Execution.broke(thrown, "SELECT 1 DIV 0", List.of()))))
        .extracting(Cause::name)
        .containsExactly("Throws ArithmeticException at Engine.java:7");
  }

  @Test
  void notCopyingAnAccidentRanksBelowEverythingElse() {
    ScenarioResult accident =
        new ScenarioResult(
            scenario("a", "@incidental"),
            Map.of(
                SERVER.name(),
                paired(answers("SELECT ABS(1)", cell("1")), answers("SELECT ABS(1)", cell("77")))));
    assertThat(causes(accident, row("b", gives("1", CLIPPED), gives("1", REWORDED))))
        .extracting(Cause::harm)
        .containsExactly(Harm.WORDING, Harm.ACCIDENT);
  }

  @Test
  void twoHundredRowsOfOneRewordingAreOneCause() {
    List<ScenarioResult> rows = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      Warning was = new Warning("Warning", 1366, "Bad '%s' for 'c%s' at row %s".formatted(i, i, i));
      Warning is = new Warning("Warning", 1366, "Bad '%s' for `c%s` at row %s".formatted(i, i, i));
      rows.add(row("topic" + i % 7 + "/" + i, gives("1", was), gives("1", is)));
    }
    assertThat(causes(rows.toArray(ScenarioResult[]::new)))
        .extracting(Cause::name, cause -> cause.findings().size())
        .containsExactly(
            tuple("Words warning 1366 otherwise than \"Bad '…' for '…' at row N\"", 200));
  }

  @Test
  void aWrongValueIsNotFiledUnderARewordingOfTheSameRule() {
    List<ScenarioResult> rows = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      rows.add(underRule("w" + i, gives("1", CLIPPED), gives("1", REWORDED)));
    }
    rows.add(underRule("value", "SELECT 600"));
    assertThat(causes(rows.toArray(ScenarioResult[]::new)))
        .extracting(Cause::harm, cause -> cause.findings().size())
        .containsExactly(tuple(Harm.WRONG_VALUE, 1), tuple(Harm.WORDING, 20));
  }

  private static Execution insertAndRead(Answer inserted, Answer read) {
    return Execution.ran(
        List.of(
            new Observation("INSERT INTO t VALUES (300)", inserted),
            new Observation("SELECT * FROM `t`", read)),
        List.of());
  }

  private static ScenarioResult underRule(String id, String sql) {
    return underRule(id, answers(sql, cell("600")), answers(sql, cell("77")));
  }

  private static ScenarioResult underRule(String id, Execution expected, Execution actual) {
    Scenario scenario =
        new Scenario(
            id, id, "topic", "a.feature", 1, List.of(), List.of(), "Sums add up.", Map.of());
    return new ScenarioResult(scenario, Map.of(SERVER.name(), paired(expected, actual)));
  }

  private static ScenarioResult agree(String id, String sql) {
    return differ(id, sql, cell("1"), cell("1"));
  }

  private static ScenarioResult differ(String id, String sql, Answer expected, Answer actual) {
    return row(id, answers(sql, expected), answers(sql, actual));
  }

  private static List<Cause> causes(ScenarioResult... rows) {
    return RunAnalysis.of(run(rows), null).targets().get(0).causes();
  }
}
