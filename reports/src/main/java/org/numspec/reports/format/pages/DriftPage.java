package org.numspec.reports.format.pages;

import java.util.ArrayList;
import java.util.List;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.defects.Drift;
import org.numspec.reports.defects.Editions;
import org.numspec.reports.model.Claim;
import org.numspec.reports.text.Markdown;
import org.numspec.reports.text.Text;

/** Writes the page of spec drift, each entry ready for a bug report. */
public final class DriftPage {
  private DriftPage() {}

  public static String of(RunAnalysis report) {
    List<Drift> drifts = Drift.of(report);
    Markdown page =
        PageParts.start("Spec drift", "--drift-doc")
            .block(
                "MySQL is at odds with its own manual in "
                    + Drift.count(drifts)
                    + ", on at least one of the releases run ("
                    + PageParts.releases(report)
                    + "). A claim is drift only on a release whose manual makes it. "
                    + Drift.OUR_WORDING
                    + " Follow the links for the manual's own words.");
    PageParts.howToRun(page, report);
    for (Drift.Kind kind : Drift.Kind.values()) {
      List<Drift> some = drifts.stream().filter(drift -> drift.kind() == kind).toList();
      if (!some.isEmpty()) {
        page.block("## " + kind.title).block(kind.meaning).table(index(some));
        some.forEach(drift -> entry(page, drift));
      }
    }
    return page.toString();
  }

  private static List<List<String>> index(List<Drift> drifts) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("claim", "fails on", "in our words")));
    for (Drift drift : drifts) {
      rows.add(
          List.of(
              PageParts.link(drift.claim().id()),
              PageParts.list(drift.releases()),
              Markdown.text(drift.claim().text())));
    }
    return rows;
  }

  private static void entry(Markdown page, Drift drift) {
    Claim claim = drift.claim();
    List<String> facts = new ArrayList<>();
    facts.add("- **Where:** " + where(drift));
    if (!claim.text().isEmpty()) {
      facts.add("- **The claim, in our words:** " + Markdown.text(claim.text()));
    }
    if (!claim.instead().isEmpty()) {
      facts.add("- **Instead:** " + Markdown.text(claim.instead()));
    }
    facts.add(
        "- **Seen on** "
            + PageParts.list(drift.builds())
            + ", in "
            + Text.count(drift.scenarios(), "scenario")
            + "."
            + (drift.holdsOn().isEmpty()
                ? ""
                : " It holds on " + PageParts.list(drift.holdsOn()) + "."));
    page.block("### " + Markdown.text(claim.id())).block(String.join("\n", facts));
    PageParts.scripts(page, drift.scripts(), "manual");
  }

  private static String where(Drift drift) {
    List<String> places = new ArrayList<>();
    for (Editions.Citation citation : drift.citations()) {
      String label = Markdown.text(citation.label());
      places.add(citation.link().isEmpty() ? label : "[" + label + "](" + citation.link() + ")");
    }
    if (!drift.kind().drift()) {
      drift.editions().others().forEach(other -> places.add(Markdown.text(other)));
    }
    String section = drift.claim().section();
    return (section.isEmpty() ? "" : Markdown.text(section) + ", in ") + String.join(", ", places);
  }
}
