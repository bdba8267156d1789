package org.numspec.runner.fuzz.campaign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.fuzz.generate.FuzzCase;
import org.numspec.runner.fuzz.generate.Generator;

/** Runs a range of cases, a batch at a time, and deals with those that break the target. */
public final class Campaign {
  private static final int BATCH = 200;
  private static final int MOST_BREAKS = 5;
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);

  private final RestartableTarget target;
  private final Referee referee;
  private final Findings findings;
  private final Consumer<String> progress;
  private final TrialCounts tally = new TrialCounts();
  private int culprits;
  private boolean targetBroke;
  private boolean mayBeDown;
  private long caseInHand;

  public Campaign(
      RestartableTarget target, Referee referee, Duration shrinkTime, Consumer<String> progress) {
    this.target = target;
    this.referee = referee;
    this.findings = new Findings(this::judgeShrinkStep, shrinkTime);
    this.progress = progress;
  }

  public TrialCounts tally() {
    return tally;
  }

  public Findings findings() {
    return findings;
  }

  public boolean targetBroke() {
    return targetBroke;
  }

  /**
   * Runs {@code count} cases from number {@code first}.
   *
   * @throws TargetException if the target is lost for good; what was found until then is kept
   */
  public void run(long seed, long first, long count, int jobs) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    long reported = System.nanoTime();
    try {
      for (long done = 0; done < count; done += BATCH) {
        runBatch(pool, seed, first + done, (int) Math.min(BATCH, count - done));
        if (System.nanoTime() - reported > PROGRESS_INTERVAL.toNanos()) {
          progress.accept(100 * Math.min(done + BATCH, count) / count + "% done: " + tally);
          reported = System.nanoTime();
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void runBatch(ExecutorService pool, long seed, long first, int size)
      throws InterruptedException {
    Interruption.failIfUnderWay();
    reviveIfNeeded();
    List<FuzzCase> cases =
        LongStream.range(first, first + size).mapToObj(n -> Generator.generate(seed, n)).toList();
    AtomicBoolean broken = new AtomicBoolean();
    List<Callable<Optional<Trial>>> tasks = new ArrayList<>();
    for (FuzzCase each : cases) {
      tasks.add(
          () -> {
            if (broken.get()) {
              return Optional.empty();
            }
            Trial trial = referee.judge(each);
            broken.compareAndSet(false, trial instanceof Trial.Broke);
            return Optional.of(trial);
          });
    }
    List<Future<Optional<Trial>>> results = pool.invokeAll(tasks);
    for (int i = 0; i < size; i++) {
      caseInHand = first + i;
      FuzzCase each = cases.get(i);
      Optional<Trial> early = resultOf(results.get(i));
      if (early.isPresent() && early.get() instanceof Trial.Broke broke) {
        settle(each, retryAlone(each, broke));
      } else {
        mayBeDown |= broken.getAndSet(false);
        settle(each, early.orElseGet(() -> judgeAlone(each)));
      }
    }
  }

  /** One case takes its neighbours down with it, so the culprit is the one that does it alone. */
  private Trial retryAlone(FuzzCase suspect, Trial.Broke broke) {
    Interruption.failIfUnderWay();
    progress.accept("case " + caseInHand + ": " + broke.reason() + "; running it again alone");
    mayBeDown = true;
    targetBroke = true;
    try {
      reviveIfNeeded();
    } catch (TargetException e) {
      settle(suspect, broke);
      throw e;
    }
    return judgeAlone(suspect);
  }

  private Trial judgeAlone(FuzzCase each) {
    reviveIfNeeded();
    Trial trial = referee.judge(each);
    Interruption.failIfUnderWay();
    mayBeDown = trial instanceof Trial.Broke;
    targetBroke |= mayBeDown;
    return trial;
  }

  private Trial judgeShrinkStep(FuzzCase step) {
    Trial trial = judgeAlone(step);
    if (trial instanceof Trial.Broke) {
      keep(step, trial);
    }
    return trial;
  }

  private void settle(FuzzCase each, Trial trial) {
    tally.add(trial);
    if (!(trial instanceof Trial.Agreed || trial instanceof Trial.Skipped)) {
      keep(each, trial);
    }
  }

  private void keep(FuzzCase each, Trial trial) {
    findings.add(caseInHand, each, trial);
    if (trial instanceof Trial.Broke && ++culprits >= MOST_BREAKS) {
      throw new TargetException("stopped, because " + MOST_BREAKS + " cases broke the target");
    }
  }

  private void reviveIfNeeded() {
    if (mayBeDown) {
      target.revive();
      mayBeDown = false;
    }
  }

  private static Optional<Trial> resultOf(Future<Optional<Trial>> result)
      throws InterruptedException {
    try {
      return result.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }
}
