package org.numspec.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Run;
import org.numspec.reports.publish.Publisher;
import org.numspec.runner.engine.TargetOptions;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.recovery.Interruption;
import org.numspec.runner.suite.Entrant;
import org.numspec.runner.suite.Filter;
import org.numspec.runner.suite.Ignored;
import org.numspec.runner.suite.Matrix;
import org.numspec.runner.suite.Shard;
import org.numspec.runner.suite.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Run the features on each target and compare it with the reference.",
    footer = {
      "",
      "Exit status: 0 green, 1 unexpected results, 2 bad usage or input, 3 a target was lost."
    })
final class RunCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 64;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private TargetOptions targets = new TargetOptions();
  @Mixin private OracleOption oracleOption = new OracleOption();

  @Option(
      names = "--features",
      paramLabel = "PATH",
      description = "A feature file or a folder of them (default: the bundled features).")
  private List<Path> features = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description = "Only scenarios whose tags match, as in '@observed and not @since:9.7'.")
  private @Nullable String tags;

  @Option(names = "--id", paramLabel = "ID", description = "Only the scenario with this id.")
  private List<String> ids = new ArrayList<>();

  @Option(names = "--shard", paramLabel = "I/N", description = "Only the I-th of N even parts.")
  private String shard = "1/1";

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Scenarios at once on each target (default: one a core, up to 4).")
  private int jobs = Matrix.DEFAULT_JOBS;

  @Option(
      names = "--ignore",
      paramLabel = "WHAT",
      split = ",",
      description =
          "Leave these out of the verdict: messages, warnings, types, codes, bugs, incidental.")
  private List<String> ignore = new ArrayList<>();

  @Mixin private ReportOptions reportOptions = new ReportOptions();

  @Override
  public Integer call() throws IOException {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new BadInputException("--jobs " + jobs + ": give a number from 1 to " + MOST_JOBS);
    }
    TargetSettings settings = targets.settings().withLogFolder(reportOptions.out());
    boolean bundled = features.isEmpty();
    List<Entrant> entrants =
        targets.specs().stream().map(it -> Entrant.of(it, settings, bundled)).toList();
    TargetSpec oracle = oracleOption.spec();
    Set<Aspect> ignored = Ignored.parse(ignore);
    Publisher reports = reportOptions.load();
    Suite suite = Suite.load(features, new Filter(tags, ids), Shard.parse(shard));
    suite.guard(
        Stream.concat(targets.specs().stream(), Stream.ofNullable(oracle)).toList(), settings);

    PrintWriter err = spec.commandLine().getErr();
    Run run =
        new Matrix(suite, jobs, err::println)
            .run(
                entrants,
                oracle == null ? null : Entrant.oracle(oracle, settings, bundled),
                ignored);
    // An interrupted run must not replace the last reports with a wall of errors.
    return Interruption.deferredFor(
        () -> reports.publish(reportOptions.appliedTo(run), spec.commandLine().getOut()));
  }
}
