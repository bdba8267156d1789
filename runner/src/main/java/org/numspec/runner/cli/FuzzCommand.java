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
import org.numspec.reference.Release;
import org.numspec.reports.model.Aspect;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetOptions;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.fuzz.campaign.Campaign;
import org.numspec.runner.fuzz.campaign.FindingFiles;
import org.numspec.runner.fuzz.campaign.Referee;
import org.numspec.runner.fuzz.campaign.Summary;
import org.numspec.runner.fuzz.generate.Generator;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.recovery.Interruption;
import org.numspec.runner.suite.Ignored;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code numspec fuzz}. */
@Command(
    name = "fuzz",
    description = "Compare a target with its reference on generated SQL, and shrink what differs.")
final class FuzzCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 256;
  private static final long MOST_CASES = 1_000_000_000_000L;

  @Mixin private TargetOptions targets = new TargetOptions();
  @Mixin private OracleOption oracleOption = new OracleOption();

  @Option(names = "--seed", paramLabel = "N", description = "Default: a fresh one, which is shown.")
  private long seed = new Random().nextInt(1_000_000_000);

  @Option(names = "--cases", paramLabel = "N", description = "How many to run (default: 1000).")
  private long cases = 1000;

  @Option(names = "--first", paramLabel = "N", description = "The first case (default: 1).")
  private long first = 1;

  @Option(
      names = "--kinds",
      paramLabel = "K",
      split = ",",
      description = "Only these kinds of case, or the groups core and wide (default: all).")
  private List<String> kinds = new ArrayList<>();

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
      description = "Leave out of the comparison: messages, warnings, types, codes.")
  private List<String> ignore = new ArrayList<>();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Set<Aspect> ignored = Ignored.parseForAnswers(ignore);
    Generator generator = Generator.of(kinds);
    TargetSpec oracle = oracleOption.spec();
    TargetSettings settings = targets.settings().withLogFolder(folder).preferringStock();
    PrintWriter err = spec.commandLine().getErr();
    Files.createDirectories(folder);
    try (RunningTarget target = targets.specs().get(0).start(settings, err::println);
        RunningTarget standard =
            oracle == null
                ? referenceFor(target, settings)
                : oracle.start(settings, err::println)) {
      Release neighbour = oracle == null ? target.pairing().neighbour() : null;
      target.notes().forEach(note -> err.println(target.name() + ": " + note));
      PrintWriter out = spec.commandLine().getOut();
      out.printf(
          "%s (%s) against %s%s, seed %s%n",
          target.name(),
          target.version(),
          standard.name(),
          neighbour == null ? "" : " or reference:" + neighbour.label(),
          seed);
      out.flush();
      Referee referee = new Referee(standard, target, neighbour, ignored);
      Campaign campaign =
          new Campaign(referee, jobs, Duration.ofSeconds(shrinkSeconds), err::println);
      Summary summary = new Summary(out, new FindingFiles(folder, seed, standard, target.name()));
      return Interruption.deferredFor(() -> run(generator, campaign, summary));
    }
  }

  /** A reference is its own pair, unless {@code --release} names another to compare it with. */
  private static RunningTarget referenceFor(RunningTarget target, TargetSettings settings) {
    Release release = Objects.requireNonNullElse(settings.release(), target.pairing().release());
    return RunningTarget.reference(release, target.protocol());
  }

  private int run(Generator generator, Campaign campaign, Summary summary) throws IOException {
    try {
      campaign.run(number -> generator.make(seed, number), first, cases);
    } finally {
      summary.print(campaign);
    }
    return campaign.allAgreed() ? ExitStatus.GREEN : ExitStatus.UNEXPECTED_RESULTS;
  }

  private void checkOptions() {
    if (!targets.hasTargets() || targets.specs().size() > 1) {
      throw new BadInputException("fuzz needs exactly one --target, such as --target mysql:8.0");
    }
    checkRange("--cases", cases, 1, MOST_CASES);
    checkRange("--first", first, 1, MOST_CASES);
    checkRange("--jobs", jobs, 1, MOST_JOBS);
    checkRange("--shrink-time", shrinkSeconds, 0, Integer.MAX_VALUE);
  }

  private static void checkRange(String option, long value, long least, long most) {
    if (value < least || value > most) {
      throw new BadInputException(option + " " + value + ": give " + least + " to " + most);
    }
  }
}
