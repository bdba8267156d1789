package org.numspec.runner.fuzz.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.fuzz.generate.FuzzCase;
import org.numspec.runner.fuzz.generate.Generator;

class CampaignTest {
  private static final RunningTarget REFERENCE = RunningTarget.reference(Release.MYSQL_8_0);
  private static final Duration PLENTY = Duration.ofMinutes(1);
  private static final LongFunction<FuzzCase> CASES =
      number -> Generator.of(List.of(Generator.CORE)).make(1, number);

  /** A reference with a planted fault. */
  private record Faulty(Release release, String version, BiFunction<String, Answer, Answer> fault)
      implements Target {
    Faulty(BiFunction<String, Answer, Answer> fault) {
      this(Release.MYSQL_8_0, "8.0", fault);
    }

    @Override
    public TargetSession openSession() {
      TargetSession session = RunningTarget.reference(release).openSession();
      return sql -> fault.apply(sql, session.execute(sql));
    }
  }

  private static Campaign campaign(Target engine, int jobs, Duration shrinkTime) {
    RunningTarget target = RunningTarget.of("mine", engine, null);
    Referee referee = new Referee(REFERENCE, target, target.pairing().neighbour(), Set.of());
    return new Campaign(referee, jobs, shrinkTime, line -> {});
  }

  private static Target withoutSquareRoots() {
    return new Faulty(
        (sql, answer) ->
            sql.startsWith("SELECT") && sql.contains("SQRT(") && answer instanceof Answer.Rows
                ? new Answer.Failed(1305, "42000", "no SQRT")
                : answer);
  }

  private static Target crashingOn(Predicate<String> fatal) {
    return new Faulty(
        (sql, answer) -> {
          if (fatal.test(sql)) {
            throw new TargetException("it hung up");
          }
          return answer;
        });
  }

  /** The findings about the target, which leaves out what the reference does not support. */
  private static List<Findings.Cause> causes(Campaign campaign) {
    return campaign.findings().groups().stream()
        .flatMap(List::stream)
        .filter(cause -> !(cause.trial instanceof Trial.Unsupported))
        .toList();
  }

  @Test
  void groupsTheCasesOfOneFaultUnderItsMinimalExample() {
    Campaign campaign = campaign(withoutSquareRoots(), 2, PLENTY);
    campaign.run(CASES, 1, 1000);

    assertThat(campaign.allAgreed()).isFalse();
    assertThat(causes(campaign))
        .extracting(cause -> cause.trial.symptom())
        .containsOnly("error 1305 instead of success");
    Findings.Cause cause =
        Collections.max(causes(campaign), Comparator.comparingLong(c -> c.count));
    assertThat(cause.example.text()).startsWith("SELECT SQRT(0)");
    assertThat(cause.count).isGreaterThan(3);
  }

  @Test
  void keepsOneExamplePerSymptomWhenShrinkingTimeIsUp() {
    Campaign campaign = campaign(withoutSquareRoots(), 1, Duration.ZERO);
    campaign.run(CASES, 1, 1000);

    assertThat(causes(campaign)).hasSize(1);
    Findings.Cause cause = causes(campaign).get(0);
    assertThat(cause.title()).endsWith("not shrunk");
    assertThat(cause.example).isEqualTo(CASES.apply(cause.number));
    assertThat(campaign.agreement().total().toString()).contains(cause.count + " differ");
  }

  @Test
  void countsWhatTheTargetCannotRunAsSkipped() {
    Campaign campaign = campaign(crashingOn(sql -> false), 2, PLENTY);
    campaign.run(CASES, 1, 500);

    assertThat(causes(campaign)).isEmpty();
    assertThat(campaign.agreement().lines())
        .anyMatch(line -> line.matches("SKIPPED \\d+ cases?: the target lacks local-files"));
    assertThat(campaign.agreement().total().total()).isLessThan(500);
  }

  @Test
  void aBuildBetweenTwoModelsMayAnswerLikeEither() {
    Campaign between =
        campaign(new Faulty(Release.MYSQL_5_7, "8.0.15", (sql, it) -> it), 2, Duration.ZERO);
    between.run(CASES, 1, 300);
    assertThat(causes(between)).isEmpty();
    assertThat(between.agreement().lines()).anyMatch(line -> line.endsWith("as 5.7 does"));

    Campaign exact =
        campaign(new Faulty(Release.MYSQL_5_7, "8.0.31", (sql, it) -> it), 2, Duration.ZERO);
    exact.run(CASES, 1, 300);
    assertThat(causes(exact))
        .isNotEmpty()
        .allMatch(cause -> ((Trial.Differed) cause.trial).like().contains(Release.MYSQL_5_7));
  }

  @Test
  void blamesOnlyTheCaseThatCrashesTheTargetAndGoesOn() {
    String fatal =
        Collections.max(CASES.apply(40).statements(), Comparator.comparingInt(String::length));
    Campaign campaign = campaign(crashingOn(fatal::equals), 4, PLENTY);
    campaign.run(CASES, 1, 300);

    assertThat(campaign.allAgreed()).isFalse();
    assertThat(causes(campaign)).extracting(cause -> cause.number).containsExactly(40L);
    assertThat(campaign.agreement().total().total()).isGreaterThan(200);
    assertThat(campaign.agreement().total().toString()).endsWith("1 broke the target");
  }

  @Test
  void keepsTheSuspectWhenTheTargetStaysDown() {
    AtomicBoolean down = new AtomicBoolean();
    Target engine =
        crashingOn(sql -> down.get() || sql.startsWith("INSERT") && !down.getAndSet(true));
    Campaign campaign = campaign(engine, 1, PLENTY);

    assertThatThrownBy(() -> campaign.run(CASES, 1, 300)).hasMessageContaining("stayed down");
    assertThat(causes(campaign).get(0).example.text()).contains("INSERT");
  }
}
