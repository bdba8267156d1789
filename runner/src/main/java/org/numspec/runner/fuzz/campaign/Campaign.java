package org.numspec.runner.fuzz.campaign;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.fuzz.generate.FuzzCase;
import org.numspec.runner.recovery.Interruption;
import org.numspec.runner.recovery.Supervisor;

/** Runs a range of cases, a batch at a time, and shrinks those that differ. */
public final class Campaign {
  private static final int BATCH = 200;
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);

  private record Numbered(long number, FuzzCase fuzzCase) {}

  private record Tried(FuzzCase fuzzCase, Trial trial) {}

  private final Referee referee;
  private final Supervisor supervisor;
  private final Findings findings;
  private final Consumer<String> progress;
  private final Agreement agreement = new Agreement();
  private long caseInHand;
  private @Nullable TargetException lost;

  public Campaign(Referee referee, int jobs, Duration shrinkTime, Consumer<String> progress) {
    this.referee = referee;
    this.supervisor = new Supervisor(referee.target(), jobs, progress);
    this.findings = new Findings(this::judgeShrinkStep, shrinkTime);
    this.progress = progress;
  }

  /** Whether some cases ran, and all of those agreed. */
  public boolean allAgreed() {
    return agreement.total().allAgreed();
  }

  Agreement agreement() {
    return agreement;
  }

  Findings findings() {
    return findings;
  }

  /**
   * Runs {@code count} cases from number {@code first}.
   *
   * @throws TargetException if the target is lost for good; what was found until then is kept
   */
  public void run(LongFunction<FuzzCase> generator, long first, long count) {
    long reported = System.nanoTime();
    for (long done = 0; done < count; done += BATCH) {
      Interruption.failIfUnderWay();
      List<Numbered> batch =
          LongStream.range(first + done, first + Math.min(done + BATCH, count))
              .mapToObj(number -> new Numbered(number, generator.apply(number)))
              .toList();
      judge(batch).forEach(this::settle);
      if (lost != null) {
        throw lost;
      }
      if (System.nanoTime() - reported > PROGRESS_INTERVAL.toNanos()) {
        progress.accept(100 * (done + batch.size()) / count + "% done: " + agreement.total());
        reported = System.nanoTime();
      }
    }
  }

  /** The trials by case number. Some are missing if the target was lost. */
  private Map<Long, Tried> judge(List<Numbered> cases) {
    Trials trials = new Trials();
    try {
      if (lost == null) {
        supervisor.run(cases, trials);
      }
    } catch (TargetException e) {
      lost = e;
    }
    return trials.byNumber;
  }

  private void settle(long number, Tried tried) {
    caseInHand = number;
    Trial trial = tried.trial();
    agreement.add(tried.fuzzCase(), trial);
    if (!(trial instanceof Trial.Agreed || trial instanceof Trial.Skipped)) {
      findings.add(number, tried.fuzzCase(), trial);
    }
  }

  private Trial judgeShrinkStep(FuzzCase step) {
    Tried tried = judge(List.of(new Numbered(caseInHand, step))).get(caseInHand);
    if (tried == null) {
      return new Trial.Skipped("the target is lost");
    }
    if (tried.trial() instanceof Trial.Broke) {
      findings.add(caseInHand, step, tried.trial());
    }
    return tried.trial();
  }

  private final class Trials implements Supervisor.Work<Numbered, Trial> {
    private final Map<Long, Tried> byNumber = new ConcurrentSkipListMap<>();

    @Override
    public Trial attempt(Numbered each) {
      return referee.judge(each.fuzzCase());
    }

    @Override
    public @Nullable String breakage(Trial trial) {
      return trial instanceof Trial.Broke broke ? broke.reason() : null;
    }

    @Override
    public Trial qualified(Trial trial, String words) {
      return new Trial.Broke(Objects.toString(breakage(trial)) + words, trial.expected());
    }

    @Override
    public String name(Numbered each) {
      return "case " + each.number();
    }

    @Override
    public void settle(Numbered each, Trial trial) {
      byNumber.put(each.number(), new Tried(each.fuzzCase(), trial));
    }
  }
}
