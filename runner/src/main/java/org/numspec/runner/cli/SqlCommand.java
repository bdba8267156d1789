package org.numspec.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.numspec.runner.engine.TargetOptions;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.DataFiles;
import org.numspec.runner.sql.SqlRun;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code numspec sql}. */
@Command(
    name = "sql",
    description = "Run SQL on one target, or on several side by side with the differences marked.")
public final class SqlCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "Scripts to run in one session (default: stdin).")
  private List<Path> scripts = new ArrayList<>();

  @Option(
      names = {"-e", "--execute"},
      paramLabel = "SQL",
      description = "Run this, after any files.")
  private List<String> inline = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default) or jsonl.")
  private SqlRun.Format format = SqlRun.Format.TABLE;

  @Option(
      names = "--differences",
      description = "Print only the statements on which the targets differ.")
  private boolean onlyDifferences;

  @Option(
      names = "--exit-code",
      description = "Exit with 1 if the targets differ, or a statement could not be compared.")
  private boolean exitCode;

  @Option(
      names = "--file",
      paramLabel = "[NAME=]PATH",
      description = "A text file that LOAD DATA may read, as NAME or else by its file name.")
  private List<String> files = new ArrayList<>();

  @Mixin private TargetOptions targets = new TargetOptions();

  public SqlCommand() {}

  @Override
  public Integer call() throws IOException {
    List<TargetSpec> specs = targets.specs();
    TargetSettings settings = targets.settings();
    if ((onlyDifferences || exitCode) && specs.size() < 2) {
      String option = onlyDifferences ? "--differences" : "--exit-code";
      throw new BadInputException(option + " needs at least two targets");
    }
    SqlRun run = new SqlRun(scripts, inline, DataFiles.read(files), format, onlyDifferences);
    CommandLine line = command.commandLine();
    return switch (run.on(specs, settings, line.getOut(), line.getErr())) {
      case AGREED -> ExitStatus.GREEN;
      case NOT_AGREED -> exitCode ? ExitStatus.UNEXPECTED_RESULTS : ExitStatus.GREEN;
      case TARGET_LOST -> ExitStatus.TARGET_BROKE;
    };
  }
}
