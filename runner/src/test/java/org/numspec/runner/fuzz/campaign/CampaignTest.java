package org.numspec.runner.fuzz.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.fuzz.generate.Generator;

class CampaignTest {
  private static final Target REFERENCE = RunningTarget.reference(Release.MYSQL_8_0);
  private static final Duration PLENTY = Duration.ofMinutes(1);

  /** The reference with a planted fault. Once it has thrown, it stays down. */
  private static final class Faulty implements Target {
    private final BiFunction<String, Answer, Answer> fault;
    private volatile boolean down;

    Faulty(BiFunction<String, Answer, Answer> fault) {
      this.fault = fault;
    }

    @Override
    public String version() {
      return "8.0";
    }

    @Override
    public TargetSession openSession() {
      TargetSession session = REFERENCE.openSession();
      return sql -> {
        if (down) {
          throw new TargetException("connection refused");
        }
        try {
          return fault.apply(sql, session.execute(sql));
        } catch (TargetException e) {
          down = true;
          throw e;
        }
      };
    }
  }

  private static Campaign campaign(Supplier<Target> starter, Duration shrinkTime) {
    RestartableTarget target = new RestartableTarget(starter.get(), starter);
    return new Campaign(target, new Referee(REFERENCE, target, Set.of()), shrinkTime, line -> {});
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

  private static List<Findings.Cause> causes(Campaign campaign) {
    return campaign.findings().groups().stream().flatMap(List::stream).toList();
  }

  @Test
  void groupsTheCasesOfOneFaultUnderItsMinimalExample() throws InterruptedException {
    Campaign campaign = campaign(CampaignTest::withoutSquareRoots, PLENTY);
    campaign.run(1, 1, 1000, 2);

    assertThat(campaign.tally().allAgreed()).isFalse();
    assertThat(campaign.findings().groups()).hasSize(1);
    Findings.Cause cause =
        causes(campaign).stream().max(Comparator.comparingLong(c -> c.count)).orElseThrow();
    assertThat(cause.trial.symptom()).isEqualTo("error 1305 instead of success");
    assertThat(cause.example.text()).startsWith("SELECT SQRT(0)");
    assertThat(cause.count).isGreaterThan(5);
  }

  @Test
  void keepsOneExamplePerSymptomWhenShrinkingTimeIsUp() throws InterruptedException {
    Campaign campaign = campaign(CampaignTest::withoutSquareRoots, Duration.ZERO);
    campaign.run(1, 1, 1000, 1);

    assertThat(causes(campaign)).hasSize(1);
    Findings.Cause cause = causes(campaign).get(0);
    assertThat(cause.title()).endsWith("not shrunk");
    assertThat(cause.example).isEqualTo(Generator.generate(1, cause.number));
    assertThat(campaign.tally().toString()).contains(cause.count + " differ");
  }

  @Test
  void countsWhatTheTargetCannotRunAsSkipped() throws InterruptedException {
    Campaign campaign = campaign(() -> crashingOn(sql -> false), PLENTY);
    campaign.run(1, 1, 500, 2);

    assertThat(campaign.tally().allAgreed()).isTrue();
    assertThat(campaign.tally().skipReasons()).containsOnlyKeys("the target lacks local-files");
    assertThat(campaign.tally().total()).isLessThan(500);
  }

  @Test
  void blamesOnlyTheCaseThatCrashesTheTargetAndGoesOn() throws InterruptedException {
    List<String> statements = Generator.generate(1, 40).statements();
    String fatal = Collections.max(statements, Comparator.comparingInt(String::length));
    Campaign campaign = campaign(() -> crashingOn(fatal::equals), PLENTY);
    campaign.run(1, 1, 300, 4);

    assertThat(campaign.targetBroke()).isTrue();
    assertThat(causes(campaign)).extracting(cause -> cause.number).containsExactly(40L);
    assertThat(campaign.tally().total()).isGreaterThan(280);
    assertThat(campaign.tally().toString()).endsWith("0 differ, 0 unsupported, 1 broke the target");
  }

  @Test
  void stopsWhenTheTargetKeepsBreaking() {
    Campaign campaign = campaign(() -> crashingOn(sql -> sql.startsWith("INSERT")), PLENTY);

    assertThatThrownBy(() -> campaign.run(1, 1, 300, 2)).hasMessageContaining("5 cases broke");
    assertThat(causes(campaign)).hasSize(5);
  }

  @Test
  void keepsTheSuspectWhenTheTargetCannotBeRestarted() {
    Deque<Target> once = new ArrayDeque<>(List.of(crashingOn(sql -> sql.startsWith("INSERT"))));
    Campaign campaign =
        campaign(
            () -> Optional.ofNullable(once.poll()).orElseThrow(() -> new TargetException("gone")),
            PLENTY);

    assertThatThrownBy(() -> campaign.run(1, 1, 300, 1)).hasMessage("gone");
    assertThat(causes(campaign)).singleElement().matches(c -> c.example.text().contains("INSERT"));
  }
}
