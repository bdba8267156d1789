package org.numspec.runner.claims;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.numspec.reports.model.Claim;
import org.numspec.runner.input.Problems;

/** The claims that {@code @claim:} tags may cite, in the order of their files. */
public final class Ledger {
  public static final String FILE_NAME = "claims.tsv";
  public static final Ledger EMPTY = new Ledger(Map.of());

  private static final List<String> REQUIRED = List.of("id", "section", "editions", "claim");
  private static final List<String> OPTIONAL = List.of("untestable", "instead", "page", "fault");
  private static final List<String> FAULTS = List.of("", "manual", "server", "none");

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
    LedgerTable table = LedgerTable.of(text);
    String wrongHeader = checkHeader(table.header());
    if (!wrongHeader.isEmpty()) {
      problems.add(file, 1, wrongHeader);
      return this;
    }
    Map<String, Entry> all = new LinkedHashMap<>(entries);
    Set<String> seen = new HashSet<>();
    for (LedgerTable.Row row : table.rows()) {
      Claim claim = claim(table, row);
      String mistake = checkRow(table, row, claim);
      if (!mistake.isEmpty()) {
        problems.add(file, row.line(), mistake);
      } else if (!seen.add(claim.id())) {
        problems.add(file, row.line(), "the claim " + claim.id() + " is listed twice");
      } else {
        all.put(claim.id(), new Entry(claim, table.cell(row, "untestable"), file, row.line()));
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

  private static Claim claim(LedgerTable table, LedgerTable.Row row) {
    return new Claim(
        table.cell(row, "id"),
        table.cell(row, "section"),
        table.cell(row, "editions"),
        table.cell(row, "claim"),
        table.cell(row, "instead"),
        table.cell(row, "page"),
        table.cell(row, "fault").toLowerCase(Locale.ROOT));
  }

  private static String checkHeader(List<String> header) {
    for (String column : REQUIRED) {
      if (!header.contains(column)) {
        return "the column %s is missing; expected these columns, between tabs: %s, and any of %s"
            .formatted(column, String.join(", ", REQUIRED), String.join(", ", OPTIONAL));
      }
    }
    return Stream.concat(REQUIRED.stream(), OPTIONAL.stream())
        .filter(column -> header.indexOf(column) != header.lastIndexOf(column))
        .map(column -> "two columns are named " + column)
        .findFirst()
        .orElse("");
  }

  private static String checkRow(LedgerTable table, LedgerTable.Row row, Claim claim) {
    int columns = table.header().size();
    List<String> cells = row.cells();
    boolean tooFew = REQUIRED.stream().anyMatch(it -> table.header().indexOf(it) >= cells.size());
    if (tooFew || cells.stream().skip(columns).anyMatch(cell -> !cell.isEmpty())) {
      return "expected " + columns + " cells between tabs, got " + cells.size();
    }
    if (claim.id().isEmpty()) {
      return "this claim has no id";
    }
    return FAULTS.contains(claim.fault())
        ? ""
        : "the fault '" + claim.fault() + "' is not manual, server or none";
  }
}
