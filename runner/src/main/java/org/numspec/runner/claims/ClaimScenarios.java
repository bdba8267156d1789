package org.numspec.runner.claims;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.verdict.AnswerText;

/** The scenarios behind each claim of a ledger. */
public final class ClaimScenarios {
  private final List<Ledger.Entry> entries;
  private final Map<String, List<Scenario>> scenarios = new HashMap<>();

  public ClaimScenarios(List<Ledger.Entry> entries, List<Scenario> all) {
    this.entries = List.copyOf(entries);
    for (Scenario scenario : all) {
      for (String id : scenario.claims()) {
        scenarios.computeIfAbsent(id, key -> new ArrayList<>()).add(scenario);
      }
    }
  }

  /** A line for each claim with neither a scenario nor a reason why it cannot have one. */
  public List<String> gaps() {
    return entries.stream()
        .filter(entry -> behind(entry).isEmpty() && entry.untestable().isEmpty())
        .map(
            entry ->
                "%s:%s: %s has no scenario, and no reason in the untestable column"
                    .formatted(entry.file(), entry.line(), entry.claim().id()))
        .toList();
  }

  public void print(PrintWriter out) {
    for (Ledger.Entry entry : entries) {
      Claim claim = entry.claim();
      out.println(claim.id() + "  (" + claim.section() + "; " + claim.editions() + ")");
      out.println("  " + claim.text());
      if (!claim.instead().isEmpty()) {
        out.println("  Instead: " + claim.instead());
      }
      if (!entry.untestable().isEmpty()) {
        out.println("  Untestable: " + entry.untestable());
      }
      printScenarios(behind(entry), out);
      out.println();
    }
    List<String> gaps = gaps();
    gaps.forEach(out::println);
    long tested = entries.stream().filter(entry -> !behind(entry).isEmpty()).count();
    out.println(
        "%s claims: %s with scenarios, %s untestable, %s with neither"
            .formatted(entries.size(), tested, entries.size() - tested - gaps.size(), gaps.size()));
  }

  private static void printScenarios(List<Scenario> scenarios, PrintWriter out) {
    String file = "";
    for (Scenario scenario : scenarios) {
      if (!scenario.file().equals(file)) {
        file = scenario.file();
        out.println("  " + file);
      }
      StringBuilder line = new StringBuilder("    " + scenario.line() + ": ");
      line.append(AnswerText.escape(scenario.name()));
      scenario.tags().stream()
          .filter(tag -> !tag.startsWith("@claim:"))
          .forEach(tag -> line.append("  ").append(tag));
      out.println(line);
    }
  }

  private List<Scenario> behind(Ledger.Entry entry) {
    return scenarios.getOrDefault(entry.claim().id(), List.of());
  }
}
