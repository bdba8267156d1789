package org.numspec.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Aspect;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetOptions;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.fuzz.campaign.Campaign;
import org.numspec.runner.fuzz.campaign.FindingFiles;
import org.numspec.runner.fuzz.campaign.Interruption;
import org.numspec.runner.fuzz.campaign.Referee;
import org.numspec.runner.fuzz.campaign.RestartableTarget;
import org.numspec.runner.fuzz.campaign.Summary;
import org.numspec.runner.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code numspec fuzz}. */
@Command(
    name = "fuzz",
    description = "Compare a target with its reference on generated SQL, and shrink what differs.")
public final class FuzzCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 256;
  private static final long MOST_CASES = 1_000_000_000_000L;

  @Mixin private TargetOptions targets = new TargetOptions();

  @Option(names = "--seed", paramLabel = "N", description = "Default: a fresh one, which is shown.")
  private long seed = new Random().nextInt(1_000_000_000);

  @Option(names = "--cases", paramLabel = "N", description = "How many to run (default: 1000).")
  private long cases = 1000;

  @Option(names = "--first", paramLabel = "N", description = "The first case (default: 1).")
  private long first = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the features go (default: target/numspec-fuzz).")
  private Path folder = Path.of("target", "numspec-fuzz");

  @Option(names = "--jobs", paramLabel = "N", description = "Cases run at once (default: 2).")
  private int jobs = 2;

  @Option(
      names = "--shrink-time",
      paramLabel = "SECONDS",
      description = "The most time spent shrinking, in all (default: 60).")
  private int shrinkSeconds = 60;

  @Option(
      names = "--ignore",
      paramLabel = "WHAT",
      split = ",",
      description = "Leave out of the comparison: messages, warnings, types.")
  private List<Aspect> ignored = new ArrayList<>();

  @Spec private @Nullable CommandSpec spec;

  public FuzzCommand() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkOptions();
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    TargetSpec chosen = targets.specs().get(0);
    Supplier<RunningTarget> starter = () -> chosen.start(targets.settings(), err::println);
    Files.createDirectories(folder);
    RunningTarget started = starter.get();
    Interruption interruption = new Interruption();
    try (RestartableTarget target = new RestartableTarget(started, starter)) {
      // A reference is its own pair, unless --release names another to compare it with.
      Release release =
          Objects.requireNonNullElse(targets.settings().release(), started.pairing().release());
      out.printf(
          "%s (%s) against reference:%s, seed %s%n",
          chosen.name(), target.version(), release.label(), seed);
      out.flush();
      Referee referee = new Referee(RunningTarget.reference(release), target, Set.copyOf(ignored));
      Campaign campaign =
          new Campaign(target, referee, Duration.ofSeconds(shrinkSeconds), err::println);
      try {
        campaign.run(seed, first, cases, jobs);
      } finally {
        FindingFiles files = new FindingFiles(folder, seed, release, chosen.name());
        new Summary(out, files).print(campaign.findings(), campaign.tally());
      }
      if (campaign.targetBroke()) {
        return ExitStatus.TARGET_BROKE;
      }
      return campaign.tally().allAgreed() ? ExitStatus.GREEN : ExitStatus.UNEXPECTED_RESULTS;
    } finally {
      out.flush();
      interruption.close();
    }
  }

  private void checkOptions() {
    if (!targets.hasTargets() || targets.specs().size() > 1) {
      throw new BadInputException("fuzz needs exactly one --target, such as --target mysql:8.0");
    }
    checkRange("--cases", cases, 1, MOST_CASES);
    checkRange("--first", first, 1, MOST_CASES);
    checkRange("--jobs", jobs, 1, MOST_JOBS);
    checkRange("--shrink-time", shrinkSeconds, 0, Integer.MAX_VALUE);
    if (ignored.contains(Aspect.VALUES)) {
      throw new BadInputException("--ignore takes messages, warnings and types, but not values");
    }
  }

  private static void checkRange(String option, long value, long least, long most) {
    if (value < least || value > most) {
      throw new BadInputException(option + " " + value + ": give " + least + " to " + most);
    }
  }
}
