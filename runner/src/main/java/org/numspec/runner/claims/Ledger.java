package org.numspec.runner.claims;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.model.Claim;
import org.numspec.runner.input.Problems;

/** The claims that {@code @claim:} tags may cite, in the order of their files. */
public final class Ledger {
  public static final String FILE_NAME = "claims.tsv";
  public static final Ledger EMPTY = new Ledger(Map.of());

  private static final List<String> HEADER =
      List.of("id", "section", "editions", "claim", "untestable", "instead");
  private static final int REQUIRED_CELLS = 4;

  /**
   * A row of the ledger.
   *
   * @param untestable why no scenario can test the claim, or empty
   */
  public record Entry(Claim claim, String untestable, String file, int line) {}

  private final Map<String, Entry> entries;

  private Ledger(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /** This ledger and the rows of a file, which replace any of the same id. */
  public Ledger with(String text, String file, Problems problems) {
    List<String> lines = text.lines().toList();
    if (lines.isEmpty() || !cells(lines.get(0)).equals(HEADER)) {
      problems.add(file, 1, "expected these columns, between tabs: " + String.join(", ", HEADER));
      return this;
    }
    Map<String, Entry> all = new LinkedHashMap<>(entries);
    Set<String> seen = new HashSet<>();
    for (int line = 2; line <= lines.size(); line++) {
      // Editors strip the tabs that end a row, so its last cells may be missing.
      List<String> row = cells(lines.get(line - 1));
      if (lines.get(line - 1).isBlank()) {
        continue;
      }
      if (row.size() < REQUIRED_CELLS || row.size() > HEADER.size()) {
        problems.add(file, line, "expected 6 cells between tabs, got " + row.size());
      } else if (!seen.add(row.get(0))) {
        problems.add(file, line, "the claim " + row.get(0) + " is listed twice");
      } else {
        Claim claim = new Claim(row.get(0), row.get(1), row.get(2), row.get(3), optional(row, 5));
        all.put(claim.id(), new Entry(claim, optional(row, 4), file, line));
      }
    }
    return new Ledger(all);
  }

  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  public Set<String> ids() {
    return entries.keySet();
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.split("\t")).map(String::strip).toList();
  }

  private static String optional(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
