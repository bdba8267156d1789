package org.numspec.reports.baseline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.Skip;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Judgement;

/**
 * How much of a target was checked when its baseline was written.
 *
 * @param release decides which scenarios are in scope
 * @param ran how many scenarios it ran, of each selection that has been run without sharding
 */
record Coverage(String release, SortedSet<String> capabilities, SortedMap<String, Integer> ran) {
  private static final String FILTERED = " with ";

  /** What a run shows, with the counts of other selections carried over. */
  static Coverage of(
      TargetInfo target,
      Selection selection,
      Collection<Judgement> judgements,
      @Nullable Coverage earlier) {
    SortedMap<String, Integer> ran = earlier == null ? new TreeMap<>() : new TreeMap<>(earlier.ran);
    String features = features(selection);
    String filter = selection.filter();
    if (selection.whole()) {
      ran.keySet().removeIf(key -> key.startsWith(features + FILTERED));
      ran.put(features, count(judgements));
    } else if (selection.shards() == 1
        && filter != null
        && !filter.contains("--id ")
        && !ran.containsKey(features)) {
      ran.put(key(selection), count(judgements));
    }
    return new Coverage(target.release(), words(target.capabilities()), ran);
  }

  /** A sentence for each thing that this run checked less of. */
  List<String> losses(TargetInfo target, Selection selection, Collection<Judgement> judgements) {
    List<String> losses = new ArrayList<>();
    Set<String> present = words(target.capabilities());
    capabilities.stream()
        .filter(capability -> !present.contains(capability))
        .forEach(capability -> losses.add("It has lost the capability " + capability + "."));
    if (!release.isEmpty() && !release.equals(target.release())) {
      losses.add(
          "It ran the scenarios for %s, and the baseline is of those for %s."
              .formatted(target.release(), release));
    }
    int before = selection.shards() == 1 ? ran.getOrDefault(key(selection), 0) : 0;
    if (count(judgements) < before) {
      losses.add(
          "It ran %s, and %s when the baseline was written."
              .formatted(Text.count(count(judgements), "scenario"), Text.number(before)));
    }
    return losses;
  }

  private static int count(Collection<Judgement> judgements) {
    return (int)
        judgements.stream()
            .filter(
                each ->
                    each.skip() == null
                        || each.skip() == Skip.IGNORED
                            && each.result().execution().unsupported() == null)
            .count();
  }

  private static String key(Selection selection) {
    String filter = selection.filter();
    return features(selection)
        + (filter == null ? "" : FILTERED + AnswerText.escape(filter).strip());
  }

  private static String features(Selection selection) {
    return selection.features().isEmpty()
        ? "the bundled features"
        : selection.features().stream()
            .map(Entry::portable)
            .map(path -> path.isEmpty() ? "." : path)
            .sorted()
            .collect(Collectors.joining(", "));
  }

  /** The file separates capabilities by spaces, and a Java target may name one as it likes. */
  private static SortedSet<String> words(Set<String> capabilities) {
    return capabilities.stream()
        .map(name -> AnswerText.escape(name).replaceAll("(?U)\\s", "_"))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
