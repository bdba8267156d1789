package org.numspec.reports.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.REFERENCE;
import static org.numspec.reports.Runs.REWORDED;
import static org.numspec.reports.Runs.SERVER;
import static org.numspec.reports.Runs.answers;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.paired;
import static org.numspec.reports.Runs.scenario;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Status;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;

/** The verdict table, row by row. */
class JudgementTest {
  private static final Execution HOLDS = gives("1");
  private static final Execution FAILS = gives("2");
  private static final Execution BROKE = Execution.error("timed out", List.of());
  private static final Execution UNSUPPORTED =
      answers("SELECT NOW()", new Answer.Unsupported("function NOW"));

  static Stream<Arguments> table() {
    return Stream.of(
        Arguments.of(HOLDS, HOLDS, Verdict.CONFORMS, true),
        Arguments.of(FAILS, FAILS, Verdict.SPEC_DRIFT, false),
        Arguments.of(HOLDS, FAILS, Verdict.SERVER_DEVIATES, false),
        Arguments.of(FAILS, HOLDS, Verdict.REFERENCE_DEVIATES, false),
        Arguments.of(HOLDS, gives("1", CLIPPED), Verdict.DIFFERS, false),
        Arguments.of(FAILS, gives("3"), Verdict.DIFFERS, false),
        Arguments.of(UNSUPPORTED, HOLDS, Verdict.CONFORMS, true),
        Arguments.of(UNSUPPORTED, FAILS, Verdict.SERVER_DEVIATES, false),
        Arguments.of(Execution.skipped("needs ndb"), FAILS, Verdict.SERVER_DEVIATES, false),
        Arguments.of(HOLDS, Execution.skipped("only for 5.7"), Verdict.SKIPPED, true),
        Arguments.of(HOLDS, UNSUPPORTED, Verdict.SKIPPED, true),
        Arguments.of(HOLDS, BROKE, Verdict.ERROR, false),
        Arguments.of(BROKE, HOLDS, Verdict.ERROR, false));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("table")
  void judgesAServerBesideItsReference(
      Execution reference, Execution server, Verdict verdict, boolean green) {
    Judgement judgement = judge(SERVER, paired(reference, server));
    assertThat(judgement.verdict()).isEqualTo(verdict);
    assertThat(judgement.expected()).isEqualTo(green);
  }

  @Test
  void judgesTheReferenceAlone() {
    assertThat(alone(HOLDS, false).verdict()).isEqualTo(Verdict.CONFORMS);
    assertThat(alone(FAILS, false).verdict()).isEqualTo(Verdict.REFERENCE_DEVIATES);
    assertThat(alone(FAILS, true).verdict()).isEqualTo(Verdict.SPEC_DRIFT);
  }

  @Test
  void aDeclaredDriftIsGreenOnlyWhileItHappens() {
    assertThat(judge(SERVER, new TargetResult(FAILS, FAILS, true)).expected()).isTrue();
    assertThat(judge(SERVER, new TargetResult(gives("3"), FAILS, true)).expected()).isFalse();
    for (Judgement healed :
        List.of(alone(HOLDS, true), judge(SERVER, new TargetResult(HOLDS, HOLDS, true)))) {
      assertThat(healed.staleDrift()).isTrue();
      assertThat(healed.expected()).isFalse();
    }
  }

  @Test
  void theReferenceOwesEveryBundledScenarioThatNeedsNothing() {
    TargetResult result = new TargetResult(UNSUPPORTED, null, false);
    assertThat(new Judge(scenario("a"), REFERENCE, result, Set.of(), true, false).judge().verdict())
        .isEqualTo(Verdict.REFERENCE_DEVIATES);
    assertThat(
            new Judge(scenario("a", "@needs:x"), REFERENCE, result, Set.of(), true, false)
                .judge()
                .verdict())
        .isEqualTo(Verdict.SKIPPED);
    assertThat(
            new Judge(scenario("a"), REFERENCE, result, Set.of(), false, false).judge().verdict())
        .isEqualTo(Verdict.SKIPPED);
  }

  @Test
  void anIgnoredAspectNeitherFailsAStepNorDiffers() {
    FailedAssertion wording =
        new FailedAssertion(
            "Then the warnings are:", 9, 0, "a", "b", Set.of(Aspect.MESSAGES), true);
    TargetResult result =
        paired(
            gives("1", CLIPPED),
            Execution.ran(gives("1", REWORDED).observations(), List.of(wording)));
    assertThat(judge(SERVER, result).verdict()).isEqualTo(Verdict.SERVER_DEVIATES);
    assertThat(judge(SERVER, result, Aspect.TYPES).verdict()).isEqualTo(Verdict.SERVER_DEVIATES);
    assertThat(judge(SERVER, result, Aspect.MESSAGES).verdict()).isEqualTo(Verdict.CONFORMS);
    assertThat(judge(SERVER, result, Aspect.WARNINGS).status()).isEqualTo(Status.PASSED);
  }

  @Test
  void nothingIgnoresAValue() {
    assertThat(
            judge(SERVER, paired(HOLDS, FAILS), Aspect.MESSAGES, Aspect.WARNINGS, Aspect.TYPES)
                .verdict())
        .isEqualTo(Verdict.SERVER_DEVIATES);
  }

  @Test
  void aTargetWithoutWarningsIsNotBlamedForThem() {
    TargetInfo silent = new TargetInfo("h2", "2", "8.0", false, null, Set.of(), List.of(), null);
    assertThat(judge(silent, paired(gives("1", CLIPPED), HOLDS)).verdict())
        .isEqualTo(Verdict.CONFORMS);
  }

  private static Judgement alone(Execution execution, boolean driftDeclared) {
    return judge(REFERENCE, new TargetResult(execution, null, driftDeclared));
  }

  private static Judgement judge(TargetInfo target, TargetResult result, Aspect... ignored) {
    return new Judge(scenario("a"), target, result, target.ignoring(Set.of(ignored)), true, false)
        .judge();
  }
}
