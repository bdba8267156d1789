package org.numspec.reports.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.SERVER;
import static org.numspec.reports.Runs.answers;
import static org.numspec.reports.Runs.cell;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.paired;
import static org.numspec.reports.Runs.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

/** Answers that are not the reference's, and are not held against a target all the same. */
class ForgivenessTest {
  private static final TargetInfo BETWEEN =
      new TargetInfo(
          "db",
          "8.0.15",
          "8.0",
          false,
          null,
          Set.of("warnings"),
          List.of(),
          null,
          "text",
          "5.7",
          null,
          List.of(),
          0);
  private static final Answer OUT_OF_RANGE = new Answer.Failed(1264, "22003", "Out of range");
  private static final Answer UNKNOWN = new Answer.Failed(1105, "HY000", "too large");

  @Test
  void aBuildBetweenTwoModelsMayChooseStatementByStatement() {
    Map<String, Execution> others =
        Map.of("5.7", cells("5", "5", "5"), "9.7", cells("9", "9", "9"));
    Execution paired = cells("8", "8", "8");

    Judgement mixed = judge(BETWEEN, new TargetResult(cells("5", "8", "5"), paired, false, others));
    assertThat(mixed.verdict()).isEqualTo(Verdict.CONFORMS);
    assertThat(mixed.like()).isEqualTo("5.7");

    Judgement astray =
        judge(BETWEEN, new TargetResult(cells("5", "9", "8"), paired, false, others));
    assertThat(astray.expected()).isFalse();
    assertThat(astray.differences()).extracting(Difference::statement).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({"5, TEXT, true", "8, BLOB, true", "9, TEXT, false", "5, CHAR, false"})
  void andMayTakeTheCellsOfOneWithTheTypesOfTheOther(String cell, String type, boolean conforms) {
    TargetResult result =
        new TargetResult(
            typed(cell, type), typed("8", "TEXT"), false, Map.of("5.7", typed("5", "BLOB")));

    assertThat(judge(BETWEEN, result).expected()).isEqualTo(conforms);
    assertThat(judge(SERVER, result).expected()).isFalse();
  }

  private static Execution typed(String cell, String type) {
    Answer answer =
        new Answer.Rows(List.of(new Column("v", type)), List.of(List.of(cell)), List.of());
    return Execution.ran(List.of(new Observation("SELECT v", answer)), List.of());
  }

  @Test
  void aStrictTargetGetsOnlyTheHint() {
    TargetResult result =
        new TargetResult(gives("5"), gives("1"), false, Map.of("5.7", gives("5")));
    assertThat(judge(BETWEEN, result).expected()).isTrue();
    assertThat(judge(SERVER, result).verdict()).isEqualTo(Verdict.SERVER_DEVIATES);
    assertThat(judge(SERVER, result).like()).isEqualTo("5.7");
  }

  @ParameterizedTest
  @CsvSource({"1, CONFORMS", "5, SPEC_DRIFT"})
  void aDriftOfOneReleaseIsNeitherOwedNorStaleBetweenTwo(String older, Verdict verdict) {
    Judgement judgement =
        judge(
            BETWEEN, new TargetResult(gives(older), gives("8"), true, Map.of("5.7", gives(older))));
    assertThat(judgement.verdict()).isEqualTo(verdict);
    assertThat(judgement.expected()).isTrue();
  }

  @Test
  void anOracleIsRightAlsoWhereASoundScenarioFailsOnIt() {
    TargetInfo target =
        new TargetInfo(
            "db",
            "8.4",
            "8.0",
            false,
            null,
            Set.of("warnings"),
            List.of(),
            null,
            "text",
            null,
            SERVER,
            List.of(),
            0);
    Map<String, Execution> model = Map.of("8.0", gives("1"));
    TargetResult agrees = new TargetResult(gives("4"), gives("4"), false, model);
    assertThat(new Judge(scenario("a"), target, agrees, Set.of(), false, false).judge().expected())
        .isTrue();
    assertThat(judge(target, paired(gives("4"), gives("1"))).verdict()).isEqualTo(Verdict.DIFFERS);
  }

  @Test
  void aTargetThatHoldsWhereMySqlDriftsFollowsTheManual() {
    assertThat(judge(SERVER, new TargetResult(gives("1"), gives("8"), true)).followsManual())
        .isTrue();
    assertThat(judge(SERVER, new TargetResult(gives("7"), gives("8"), true)).followsManual())
        .isFalse();
    assertThat(judge(SERVER, new TargetResult(gives("1"), gives("8"), false)).followsManual())
        .isFalse();
  }

  @Test
  void ignoringCodesForgivesAnotherRefusalButNotASuccess() {
    Execution reference = answers("INSERT", OUT_OF_RANGE);
    TargetResult refused = paired(reference, failing(UNKNOWN, "error 1105 (HY000) too large"));
    assertThat(judge(SERVER, refused, Aspect.MESSAGES).expected()).isFalse();
    assertThat(judge(SERVER, refused, Aspect.CODES).verdict()).isEqualTo(Verdict.CONFORMS);

    Execution stored = failing(new Answer.Done(1, List.of()), "1 row affected");
    assertThat(judge(SERVER, paired(reference, stored), Aspect.CODES).expected()).isFalse();
    Execution reworded = answers("INSERT", new Answer.Failed(1264, "22003", "Too large"));
    assertThat(judge(SERVER, paired(reference, reworded), Aspect.CODES).expected()).isFalse();
  }

  @Test
  void whatFollowsAFailedSetupStatementIsNoFurtherDifference() {
    Answer noTable = new Answer.Failed(1146, "42S02", "No table");
    for (boolean setup : List.of(true, false)) {
      Execution reference = twoStatements(setup, new Answer.Done(0, List.of()), cell("1"));
      Judgement judgement =
          judge(SERVER, paired(reference, twoStatements(setup, UNKNOWN, noTable)));
      assertThat(judgement.differences().stream().map(Difference::statement).distinct())
          .isEqualTo(setup ? List.of(0) : List.of(0, 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SELECT SIN(1), 0.8414709848078965, 0.8414709848078966, true",
    "SELECT SIN(1), 0.8414709848078965, 0.8414709848078975, false",
    "SELECT SIN(1), 0.8414709848078965, 0.84147098480789650, false",
    "SELECT SQRT(2), 1.4142135623730951, 1.414213562373095, false",
    "SELECT LOG10(1000), 3, 2.9999999999999996, false"
  })
  void onlyALastDigitFromTheCLibraryIsForgiven(
      String sql, String model, String server, boolean forgiven) {
    Judgement judgement =
        judge(SERVER, paired(answers(sql, real(model)), answers(sql, real(server))));
    assertThat(judgement.expected()).isEqualTo(forgiven);
    assertThat(judgement.lastDigit()).isEqualTo(forgiven);
  }

  @ParameterizedTest
  @CsvSource({"1.0986122886681096, true", "1.0986122886681, false"})
  void aLastDigitIsForgivenBesideAnotherFault(String cell, boolean forgiven) {
    Answer renamed =
        new Answer.Rows(List.of(new Column("w", "DOUBLE")), List.of(List.of(cell)), List.of());
    FailedAssertion step =
        new FailedAssertion("Then it gives", 1, 0, "", cell, Set.of(Aspect.VALUES), false);
    Execution own = Execution.ran(List.of(new Observation("SELECT LN(3)", renamed)), List.of(step));

    Judgement judgement =
        judge(SERVER, paired(answers("SELECT LN(3)", real("1.0986122886681098")), own));
    assertThat(judgement.verdict()).isEqualTo(forgiven ? Verdict.DIFFERS : Verdict.SERVER_DEVIATES);
    assertThat(judgement.lastDigit()).isEqualTo(forgiven);
    assertThat(judgement.differences())
        .extracting(Difference::part)
        .isEqualTo(forgiven ? List.of(Part.NAMES) : List.of(Part.RESULT, Part.NAMES));
  }

  @Test
  void theCellsOfANeighbourAreForgivenBesideAnotherFault() {
    TargetResult result =
        new TargetResult(
            typed("5", "CHAR"), typed("8", "TEXT"), false, Map.of("5.7", typed("5", "BLOB")));

    assertThat(judge(BETWEEN, result).differences())
        .extracting(Difference::part)
        .containsExactly(Part.TYPES);
    assertThat(judge(SERVER, result).differences())
        .extracting(Difference::part)
        .containsExactly(Part.RESULT, Part.TYPES);
  }

  private static Answer real(String text) {
    return new Answer.Rows(List.of(new Column("v", "DOUBLE")), List.of(List.of(text)), List.of());
  }

  private static Execution cells(String... texts) {
    return Execution.ran(
        Stream.of(texts).map(text -> new Observation("SELECT v", cell(text))).toList(), List.of());
  }

  private static Execution failing(Answer answer, String actual) {
    FailedAssertion failure =
        new FailedAssertion(
            "Then it fails", 9, 0, "error 1264", actual, Set.of(Aspect.VALUES), false);
    return Execution.ran(List.of(new Observation("INSERT", answer)), List.of(failure));
  }

  private static Execution twoStatements(boolean setup, Answer first, Answer second) {
    return Execution.ran(
        List.of(
            new Observation("CREATE", first, List.of(), setup), new Observation("SELECT", second)),
        List.of());
  }

  private static Judgement judge(TargetInfo target, TargetResult result, Aspect... ignored) {
    return new Judge(scenario("a"), target, result, target.ignoring(Set.of(ignored)), true, false)
        .judge();
  }
}
