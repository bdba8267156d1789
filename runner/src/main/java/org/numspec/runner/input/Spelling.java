package org.numspec.runner.input;

import java.util.Collection;
import java.util.Comparator;

/** Finds what a user probably meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** The candidate that is fewest edits away; the empty string if there is none. */
  public static String nearest(String typed, Collection<String> candidates) {
    String start = typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED));
    return candidates.stream()
        .min(Comparator.comparingInt(candidate -> distance(start, candidate)))
        .orElse("");
  }

  /** The Levenshtein distance, whatever the case of the letters. */
  public static int distance(String one, String other) {
    int[] costs = new int[other.length() + 1];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = j;
    }
    for (int i = 0; i < one.length(); i++) {
      int diagonal = costs[0]++;
      for (int j = 1; j < costs.length; j++) {
        int replace = diagonal + (one.regionMatches(true, i, other, j - 1, 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replace, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[other.length()];
  }
}
