package org.numspec.reports.format.drift;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.numspec.reports.analysis.Drift;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.model.Claim;
import org.numspec.reports.text.Markdown;
import org.numspec.reports.text.Text;

/**
 * Writes the page of spec drift. It names releases, never targets, paths or lines, so the same
 * findings give the same bytes on any machine.
 */
public final class DriftDocument {
  private static final int EXAMPLES = 2;

  private DriftDocument() {}

  public static String of(RunAnalysis report) {
    List<Drift> drifts = Drift.of(report);
    String releases =
        report.targets().stream()
            .filter(target -> target.tally().scored() > 0)
            .map(target -> target.info().release())
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    Markdown page =
        new Markdown()
            .block("# Spec drift")
            .block(
                "<!-- Written by `numspec report RESULTS.json --drift-doc FILE`. Edit the features or the claim ledger, not this file. -->")
            .block(
                "The MySQL manual is wrong about "
                    + Text.count(drifts.size(), "claim")
                    + " on at least one of the releases run ("
                    + Markdown.text(releases)
                    + "). For each, a scenario asserts what the manual says, and the release does something else.");
    if (report.run().selection().filter() != null) {
      page.block("The run held only " + Markdown.text(report.run().selection().filter()) + ".");
    }
    if (!drifts.isEmpty()) {
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("claim", "wrong on", "the manual says")));
      for (Drift drift : drifts) {
        String anchor =
            drift
                .claim()
                .id()
                .toLowerCase(Locale.ROOT)
                .replace(' ', '-')
                .replaceAll("[^a-z0-9_-]", "");
        rows.add(
            List.of(
                "[" + Markdown.text(drift.claim().id()) + "](#" + anchor + ")",
                list(drift.releases()),
                Markdown.text(drift.claim().text())));
      }
      page.table(rows);
    }
    drifts.forEach(drift -> claim(page, drift));
    return page.toString();
  }

  private static void claim(Markdown page, Drift drift) {
    Claim claim = drift.claim();
    List<String> facts = new ArrayList<>();
    if (!claim.text().isEmpty()) {
      facts.add(
          "- **The manual** ("
              + Markdown.text(claim.section())
              + "): "
              + Markdown.text(claim.text()));
    }
    if (!claim.instead().isEmpty()) {
      facts.add("- **Instead:** " + Markdown.text(claim.instead()));
    }
    facts.add(
        "- **Wrong on** "
            + list(drift.releases())
            + ", in "
            + Text.count(drift.scenarios(), "scenario")
            + "."
            + (drift.holdsOn().isEmpty() ? "" : " It holds on " + list(drift.holdsOn()) + "."));
    page.block("## " + Markdown.text(claim.id())).block(String.join("\n", facts));
    // Rows of one outline make the same point, so take the examples from different steps.
    Set<List<String>> shown = new HashSet<>();
    for (Drift.Example example : drift.examples()) {
      List<String> kind = List.of(example.scenario().topic(), example.actual().values().toString());
      if (shown.size() < EXAMPLES && shown.add(kind)) {
        page.codeBlock("sql", example(example));
      }
    }
  }

  private static String example(Drift.Example example) {
    List<String> lines = new ArrayList<>();
    example.statements().forEach(sql -> lines.add(Text.brief(sql, 300) + ";"));
    lines.add("-- manual: " + Text.brief(example.expected(), 300));
    example
        .actual()
        .forEach(
            (actual, releases) ->
                lines.add("-- " + String.join(", ", releases) + ": " + Text.brief(actual, 300)));
    return String.join("\n", lines);
  }

  private static String list(List<String> releases) {
    return Markdown.text(String.join(", ", releases));
  }
}
