package org.numspec.reports.defects;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;

/**
 * One wrong answer of one release.
 *
 * @param statement the index of the observation that is wrong
 * @param right what it should have been, by the manual or by arithmetic
 * @param part the part of the answer that is wrong
 */
record Sighting(Judgement judgement, String build, int statement, String right, Part part) {
  String release() {
    return judgement.target().release();
  }

  /** Up to the wrong one, less the queries before it, which change nothing. */
  List<Observation> statements() {
    List<Observation> all = judgement.result().execution().observations();
    return IntStream.rangeClosed(0, Math.min(statement, all.size() - 1))
        .filter(
            i ->
                i == statement
                    || !(all.get(i).answer() instanceof Answer.Rows)
                    || all.get(i).sql().contains("@")
                    || all.get(statement).sql().regionMatches(true, 0, "SHOW W", 0, 6))
        .mapToObj(all::get)
        .toList();
  }

  static List<String> builds(List<Sighting> sightings) {
    Map<String, Set<String>> byRelease = new TreeMap<>();
    sightings.forEach(
        each -> byRelease.computeIfAbsent(each.release(), key -> new TreeSet<>()).add(each.build));
    return Witnesses.builds(byRelease);
  }

  static List<String> releases(List<Sighting> sightings) {
    return sightings.stream().map(Sighting::release).distinct().sorted().toList();
  }

  static long scenarios(List<Sighting> sightings) {
    return sightings.stream().map(each -> each.judgement.scenario().id()).distinct().count();
  }
}
