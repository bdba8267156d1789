package org.numspec.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetOptions;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.DataFiles;
import org.numspec.runner.record.Recording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code numspec record}. */
@Command(
    name = "record",
    description = "Turn an SQL script into a feature that holds a target's answers.")
public final class RecordCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The script; - is standard input.")
  private String script = "";

  @Mixin private TargetOptions targets = new TargetOptions();

  @Option(
      names = "--file",
      paramLabel = "[NAME=]PATH",
      description = "A text file that LOAD DATA may read, as NAME or else by its file name.")
  private List<String> dataFiles = new ArrayList<>();

  @Spec private @Nullable CommandSpec spec;

  public RecordCommand() {}

  @Override
  public Integer call() throws IOException {
    if (!targets.hasTargets() || targets.specs().size() > 1) {
      throw new BadInputException("record needs exactly one --target, whose answers it keeps");
    }
    TargetSpec chosen = targets.specs().get(0);
    Recording recording = Recording.of(script, DataFiles.read(dataFiles));
    CommandLine line = Objects.requireNonNull(spec).commandLine();
    PrintWriter err = line.getErr();
    try (RunningTarget target = chosen.start(targets.settings(), err::println)) {
      target.notes().forEach(note -> err.println(target.name() + ": " + note));
      line.getOut().print(recording.from(target, warning -> err.println("numspec: " + warning)));
    }
    return ExitStatus.GREEN;
  }
}
