package org.numspec.reports.publish;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.analysis.Evidence;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.diagnosis.Diagnosis;
import org.numspec.reports.format.console.ConsoleReport;
import org.numspec.reports.format.html.HtmlReport;
import org.numspec.reports.format.junit.JunitReport;
import org.numspec.reports.format.pages.BugPage;
import org.numspec.reports.format.pages.DriftPage;
import org.numspec.reports.format.summary.SummaryReport;
import org.numspec.reports.model.Run;
import org.numspec.reports.results.ResultsWriter;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Judgement;

/**
 * Judges a run, applies or updates a baseline, prints the console report and writes the files.
 *
 * <pre>{@code
 * int exitStatus = Publisher.to(folder).baseline(accepted).publish(run, out);
 * }</pre>
 */
public final class Publisher {
  private final Path folder;
  private final @Nullable Baseline baseline;
  private final @Nullable Path baselineFile;
  private final Extras extras;

  /** What is printed or written only on request. */
  private record Extras(boolean everything, @Nullable Path driftFile, @Nullable Path bugsFile) {}

  private Publisher(
      Path folder, @Nullable Baseline baseline, @Nullable Path baselineFile, Extras extras) {
    this.folder = folder;
    this.baseline = baseline;
    this.baselineFile = baselineFile;
    this.extras = extras;
  }

  /** Reports that go to this folder, which is created if need be. */
  public static Publisher to(Path folder) {
    return new Publisher(folder, null, null, new Extras(false, null, null));
  }

  /** Judges against this baseline. */
  public Publisher baseline(Baseline baseline) {
    return new Publisher(folder, baseline, baselineFile, extras);
  }

  /**
   * Accepts what the run finds: writes the updated baseline to this file, and judges against it.
   */
  public Publisher updating(Path baselineFile) {
    return new Publisher(folder, baseline, baselineFile, extras);
  }

  /** Also writes the spec drift to this file, as a Markdown page. */
  public Publisher driftDocument(Path driftFile) {
    return with(new Extras(extras.everything(), driftFile, extras.bugsFile()));
  }

  /** Also writes the bugs of MySQL that the run showed to this file, as a Markdown page. */
  public Publisher bugsDocument(Path bugsFile) {
    return with(new Extras(extras.everything(), extras.driftFile(), bugsFile));
  }

  /** Prints every cause and scenario, and not only the gravest. */
  public Publisher everything() {
    return with(new Extras(true, extras.driftFile(), extras.bugsFile()));
  }

  private Publisher with(Extras extras) {
    return new Publisher(folder, baseline, baselineFile, extras);
  }

  /**
   * Prints the console report, and writes {@code results.json}, {@code index.html}, {@code
   * summary.md} and {@code junit.xml}. Each file is replaced atomically.
   *
   * @return the exit status: 0 green, 1 unexpected results, 3 a target could not start or broke
   */
  public int publish(Run run, PrintWriter out) throws IOException {
    RunAnalysis before = RunAnalysis.of(run, baseline);
    RunAnalysis report = baselineFile == null ? before : RunAnalysis.of(run, updated(before));
    out.print(ConsoleReport.of(report, extras.everything()));
    out.flush();
    // First what everything else can be made from again.
    AtomicFile.write(folder.resolve("results.json"), file -> ResultsWriter.write(report, file));
    AtomicFile.write(folder.resolve("index.html"), file -> HtmlReport.write(report, file));
    AtomicFile.write(folder.resolve("summary.md"), file -> file.write(SummaryReport.of(report)));
    AtomicFile.write(folder.resolve("junit.xml"), file -> JunitReport.write(report, file));
    if (baselineFile != null) {
      AtomicFile.write(baselineFile, file -> file.write(report.baseline().text()));
      out.println(Text.oneLine("Updated " + baselineFile + ": " + changes(before, report)));
      long partial =
          report
              .baseline()
              .text()
              .lines()
              .filter(line -> !line.startsWith("#") && line.contains(" left out>"))
              .count();
      if (partial > 0) {
        out.println(
            "What varies from run to run, such as a stack trace, is left out of "
                + Text.count(partial, "line")
                + " and marked there.");
      }
    } else if (report.withBaseline()
        && report.exitStatus() == RunAnalysis.UNEXPECTED_RESULTS
        && acceptable(report)) {
      out.println("To accept these differences, run again with --update-baseline.");
    }
    writePage("Spec drift", extras.driftFile(), DriftPage::of, report, out);
    writePage("Bugs of MySQL", extras.bugsFile(), BugPage::of, report, out);
    out.println(Text.oneLine("Report: " + folder.resolve("index.html")));
    out.println(Text.oneLine(report.headline()));
    out.flush();
    return report.exitStatus();
  }

  /** One judgement as a test's failure: the place, the SQL, and the answers side by side. */
  public static String describe(Judgement judgement, Baseline baseline) {
    return Evidence.of(
            Finding.of(judgement, baseline, Diagnosis.NONE),
            baseline,
            !baseline.targets().isEmpty())
        + "  rerun: "
        + RunAnalysis.RERUN_IN_BUILD
        + Text.shell(List.of(judgement.scenario().id()));
  }

  private static void writePage(
      String title,
      @Nullable Path file,
      Function<RunAnalysis, String> page,
      RunAnalysis report,
      PrintWriter out)
      throws IOException {
    if (file == null) {
      return;
    }
    if (report.exitStatus() == RunAnalysis.TARGET_BROKE) {
      out.println(Text.oneLine("Did not write " + file + ": the run is incomplete"));
    } else {
      AtomicFile.write(file, writer -> writer.write(page.apply(report)));
      out.println(Text.oneLine(title + ": " + file));
    }
  }

  /** Whether updating the baseline would accept anything that is red. */
  private static boolean acceptable(RunAnalysis report) {
    return report.targets().stream()
        .anyMatch(target -> target.unexpected() > target.tally().count(Standing.UNACCEPTABLE));
  }

  private static Baseline updated(RunAnalysis report) {
    List<Judgement> judgements =
        report.targets().stream()
            .flatMap(target -> target.findings().stream())
            .map(Finding::judgement)
            .toList();
    return report.baseline().updated(report.run(), judgements);
  }

  private static String changes(RunAnalysis report, RunAnalysis after) {
    if (report.baseline().text().equals(after.baseline().text())) {
      return "no change";
    }
    int added = 0;
    int changed = 0;
    int removed = 0;
    for (TargetAnalysis target : report.targets()) {
      added += target.tally().count(Standing.NEW);
      changed += target.tally().count(Standing.CHANGED);
      removed += target.tally().count(Standing.HEALED) + target.vanished().size();
    }
    return added + changed + removed == 0
        ? "the same differences, and what each target now checks"
        : added + " added, " + changed + " changed, " + removed + " removed";
  }
}
