package org.numspec.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.publish.Publisher;
import org.numspec.reports.results.ResultsMerger;
import org.numspec.runner.input.TextInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Merge the results of shards and targets, and write the reports again.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS.json",
      description = "A results file, or the --out folder that holds one.")
  private List<Path> results = new ArrayList<>();

  @Mixin private ReportOptions options = new ReportOptions();

  @Option(
      names = "--drift-doc",
      paramLabel = "FILE",
      description = "Also write the spec drift to this file, as Markdown.")
  private @Nullable Path driftDocument;

  @Option(
      names = "--bugs-doc",
      paramLabel = "FILE",
      description =
          "Also write the bugs of MySQL that the scenarios pin to this file, as Markdown.")
  private @Nullable Path bugsDocument;

  @Override
  public Integer call() throws IOException {
    Publisher reports = options.load();
    if (driftDocument != null) {
      reports = reports.driftDocument(driftDocument);
    }
    if (bugsDocument != null) {
      reports = reports.bugsDocument(bugsDocument);
    }
    ResultsMerger merger = new ResultsMerger();
    for (Path given : results) {
      Path file = Files.isDirectory(given) ? given.resolve("results.json") : given;
      merger.add(TextInput.open(file), file.toString());
    }
    return reports.publish(options.appliedTo(merger.merge()), spec.commandLine().getOut());
  }
}
