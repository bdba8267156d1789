package org.numspec.reports.format.pages;

import java.util.List;
import java.util.Locale;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.defects.Reproduction;
import org.numspec.reports.text.Markdown;
import org.numspec.reports.text.Text;

/**
 * What the two pages share. They name releases and builds, never targets, paths or lines, so the
 * same findings give the same bytes on any machine.
 */
final class PageParts {
  private PageParts() {}

  static Markdown start(String title, String option) {
    return new Markdown()
        .block("# " + title)
        .block(
            "<!-- Written by `numspec report RESULTS.json "
                + option
                + " FILE`. Edit the features or the claim ledger, not this file. -->");
  }

  /** The releases that the run speaks of. */
  static String releases(RunAnalysis report) {
    return list(
        report.targets().stream()
            .filter(target -> !target.ranNothing())
            .map(target -> target.info().release())
            .distinct()
            .sorted()
            .toList());
  }

  static void howToRun(Markdown page, RunAnalysis report) {
    if (report.run().selection().filter() != null) {
      page.block("The run held only " + Markdown.text(report.run().selection().filter()) + ".");
    }
    page.block(
        "Each script runs as it stands in a new session of `mysql --force --show-warnings --table`, on a server with default"
            + " settings. One that needs tables replaces the database `"
            + Reproduction.DATABASE
            + "`. Its closing comments give the"
            + " answers to its last statement: commas part cells, and semicolons part rows. `--column-type-info` shows types.");
  }

  static void scripts(Markdown page, List<Reproduction> scripts, String authority) {
    for (Reproduction script : scripts) {
      if (!script.files().isEmpty()) {
        boolean local =
            script.statements().stream()
                .anyMatch(sql -> sql.toUpperCase(Locale.ROOT).contains(" LOCAL "));
        page.block(
            local
                ? "First write the data file. The client needs `--local-infile`, and the server `local_infile=ON`."
                : "First write the data file on the server's machine. The server needs `--secure-file-priv="
                    + Reproduction.FOLDER
                    + "`.");
        page.codeBlock("sh", String.join("\n", script.files()));
      }
      page.codeBlock("sql", script.text(authority));
    }
  }

  /** A link to a heading of the same page, by GitHub's rule for anchors. */
  static String link(String heading) {
    String anchor =
        Text.brief(heading, 600)
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace(' ', '-')
            .replaceAll("[^a-z0-9_-]", "");
    return "[" + Markdown.text(heading) + "](#" + anchor + ")";
  }

  static String list(List<String> items) {
    return Markdown.text(String.join(", ", items));
  }
}
