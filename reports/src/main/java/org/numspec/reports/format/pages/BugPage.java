package org.numspec.reports.format.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.defects.Bug;
import org.numspec.reports.text.Markdown;
import org.numspec.reports.text.Text;

/** Writes the page of the bugs that the suite has found in MySQL, by release. */
public final class BugPage {
  private BugPage() {}

  public static String of(RunAnalysis report) {
    List<Bug> bugs = Bug.of(report);
    Map<List<String>, List<Bug>> byReleases = new LinkedHashMap<>();
    Map<String, Integer> counts = new TreeMap<>();
    for (Bug bug : bugs) {
      byReleases.computeIfAbsent(bug.releases(), key -> new ArrayList<>()).add(bug);
      bug.releases().forEach(release -> counts.merge(release, 1, Integer::sum));
    }
    Markdown page =
        PageParts.start("Bugs of MySQL", "--bugs-doc")
            .block(
                "The scenarios tagged `@bug` show "
                    + Text.count(bugs.size(), "way")
                    + " in which MySQL's answer is plainly wrong, on the releases run ("
                    + PageParts.releases(report)
                    + "). That an answer is a bug, and which answer is right, is the judgement of the scenario's author; in the bundled"
                    + " features it is model-labelled. An engine need not copy any of them: `--ignore bugs` leaves them out of its verdict.");
    PageParts.howToRun(page, report);
    if (!bugs.isEmpty()) {
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("release", "bugs", "listed under")));
      counts.forEach(
          (release, count) ->
              rows.add(
                  List.of(
                      Markdown.text(release),
                      Text.number(count),
                      byReleases.keySet().stream()
                          .filter(each -> each.contains(release))
                          .map(each -> PageParts.link(heading(each)))
                          .collect(Collectors.joining("; ")))));
      page.table(rows);
    }
    byReleases.forEach(
        (releases, some) -> {
          page.block("## " + Markdown.text(heading(releases)));
          some.forEach(bug -> entry(page, bug));
        });
    return page.toString();
  }

  private static String heading(List<String> releases) {
    return "In " + String.join(", ", releases);
  }

  private static void entry(Markdown page, Bug bug) {
    page.block("### " + Markdown.text(bug.rule()))
        .block(
            "Seen on "
                + PageParts.list(bug.builds())
                + ", in "
                + Text.count(bug.scenarios(), "scenario")
                + ".");
    PageParts.scripts(page, bug.scripts(), "right answer");
  }
}
