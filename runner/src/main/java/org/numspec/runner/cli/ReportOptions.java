package org.numspec.runner.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.model.Run;
import org.numspec.reports.publish.Publisher;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.TextInput;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code report} share. */
final class ReportOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where results.json, index.html, summary.md and junit.xml go (default: target/numspec).")
  private Path out = OutFolder.DEFAULT;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Accept the differences that this file pins.")
  private @Nullable Path baseline;

  @Option(
      names = "--update-baseline",
      description = "Create or update the --baseline file to accept what was found.")
  private boolean update;

  @Option(names = "--no-skips", description = "Make a skipped scenario red.")
  private boolean noSkips;

  @Option(names = "--all", description = "Print every finding, and not only the gravest causes.")
  private boolean all;

  Path out() {
    return out;
  }

  /** The run, to be judged as these options ask. */
  Run appliedTo(Run run) {
    return noSkips ? run.forbiddingSkips() : run;
  }

  /** Reads the baseline and checks the paths. Call it first, so that a mistake costs no run. */
  Publisher load() {
    if (update && baseline == null) {
      throw new BadInputException("--update-baseline needs --baseline FILE");
    }
    checkWritable(out, "--out");
    Publisher reports = all ? Publisher.to(out).everything() : Publisher.to(out);
    if (baseline == null) {
      return reports;
    }
    if (Files.exists(baseline)) {
      reports = reports.baseline(Baseline.parse(TextInput.read(baseline), baseline.toString()));
    } else if (!update) {
      throw new BadInputException(
          baseline + ": no such baseline; add --update-baseline to create it");
    }
    if (!update) {
      return reports;
    }
    checkWritable(baseline.toAbsolutePath().resolveSibling(""), "--baseline");
    return reports.updating(baseline);
  }

  private static void checkWritable(Path folder, String option) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new BadInputException(option + ": " + existing + " is a file, not a folder");
    }
    if (!Files.isWritable(existing)) {
      throw new BadInputException(option + ": cannot write to " + existing);
    }
  }
}
