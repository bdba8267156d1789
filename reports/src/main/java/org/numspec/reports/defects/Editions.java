package org.numspec.reports.defects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.reports.model.Claim;

/**
 * The editions of the manual that make a claim, read from the ledger's column.
 *
 * @param citations one for each release whose own manual makes it
 * @param others the translations and old editions that make it, which bind no release
 */
public record Editions(List<Citation> citations, List<String> others) {
  private static final List<String> RELEASES = List.of("5.7", "8.0", "9.7");
  private static final Pattern ENTRY = Pattern.compile("(?:en-)?(\\d+\\.\\d+)(?:\\s+(\\S+))?");
  private static final Pattern PAGE = Pattern.compile("[\\w.#-]+");
  private static final Map<String, String> OTHERS =
      Map.of(
          "pt",
          "the Portuguese translation",
          "ru",
          "the Russian translation",
          "old",
          "an old edition");

  /**
   * Where one edition makes the claim.
   *
   * @param section its number, or empty
   * @param link its address on dev.mysql.com, or empty
   */
  public record Citation(String release, String edition, String section, String link) {
    /** Such as {@code 8.0 §13.1.7}. */
    public String label() {
      return section.isEmpty() ? edition : edition + " §" + section;
    }
  }

  /** A claim that names no known edition, as in a user's own ledger, binds every release. */
  public static Editions of(Claim claim) {
    Map<String, Citation> citations = new TreeMap<>();
    List<String> others = new ArrayList<>();
    boolean everyRelease = false;
    for (String each : claim.editions().split(",")) {
      String entry = each.strip();
      String word = entry.split("[\\s-]", 2)[0];
      Matcher numbered = ENTRY.matcher(entry);
      if (numbered.matches()) {
        String edition = numbered.group(1);
        String release = edition.startsWith("9.") ? "9.7" : edition;
        if (RELEASES.contains(release)) {
          citations.put(
              release,
              citation(claim, release, edition, Objects.requireNonNullElse(numbered.group(2), "")));
        } else {
          others.add("the " + edition + " edition");
        }
      } else if (OTHERS.containsKey(word) || entry.equals("en-old")) {
        others.add(OTHERS.getOrDefault(word, "an old edition"));
      } else {
        everyRelease |= word.equals("en");
      }
    }
    if (everyRelease || citations.isEmpty() && others.isEmpty()) {
      RELEASES.forEach(
          release -> citations.putIfAbsent(release, citation(claim, release, release, "")));
    }
    return new Editions(List.copyOf(citations.values()), List.copyOf(others));
  }

  public boolean binds(String release) {
    return citations.stream().anyMatch(citation -> citation.release().equals(release));
  }

  private static Citation citation(Claim claim, String release, String edition, String section) {
    String link =
        PAGE.matcher(claim.page()).matches()
            ? "https://dev.mysql.com/doc/refman/" + edition + "/en/" + claim.page()
            : "";
    return new Citation(release, edition, section, link);
  }
}
