package org.numspec.runner.sql;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Part;

/** Cuts the targets' long results down to the rows that differ, so that those can be found. */
final class LongResults {
  private static final int LONGEST_SHOWN_WHOLE = 5;
  private static final int MOST_DIFFERING_SHOWN = 20;

  private final List<Answer.Rows> results;
  private final boolean differ;

  /** How often each row occurs in every one of the results. */
  private final Map<List<@Nullable String>, Integer> common = new HashMap<>();

  /** {@code differ} is whether the answers' results do. */
  LongResults(Collection<Answer> answers, boolean differ) {
    this.results =
        answers.stream()
            .filter(Answer.Rows.class::isInstance)
            .map(Answer.Rows.class::cast)
            .toList();
    this.differ = differ && results.size() > 1;
    if (this.differ) {
      common.putAll(counts(results.get(0)));
      for (Answer.Rows result : results) {
        Map<List<@Nullable String>, Integer> counts = counts(result);
        common.replaceAll((row, count) -> Math.min(count, counts.getOrDefault(row, 0)));
      }
    }
  }

  boolean isAnyLong() {
    return results.stream().anyMatch(result -> result.rows().size() > LONGEST_SHOWN_WHOLE);
  }

  /** A line of counts, and a line for each row that is shown. */
  String describe(Answer.Rows result) {
    int size = result.rows().size();
    List<Integer> differing = differ ? differingRows(result) : List.of();
    boolean anyDiffer = differ && results.stream().anyMatch(it -> !differingRows(it).isEmpty());
    List<Integer> rows = anyDiffer ? differing : IntStream.range(0, size).boxed().toList();
    int shown = Math.min(rows.size(), anyDiffer ? MOST_DIFFERING_SHOWN : LONGEST_SHOWN_WHOLE);
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.count(size, "row")
            + (anyDiffer ? ", " + Text.number(rows.size()) + " differing" : ""));
    for (int index : rows.subList(0, shown)) {
      Answer row = new Answer.Rows(List.of(), List.of(result.rows().get(index)), List.of());
      lines.add("row " + (index + 1) + ": " + AnswerText.parts(row).get(Part.RESULT));
    }
    if (shown < rows.size()) {
      lines.add("and " + Text.number(rows.size() - shown) + " more");
    }
    return String.join("\n", lines);
  }

  /** The rows that another result lacks or, if only the order differs, has in another place. */
  private List<Integer> differingRows(Answer.Rows result) {
    int shared = common.values().stream().mapToInt(Integer::intValue).sum();
    boolean onlyOrder = results.stream().allMatch(each -> each.rows().size() == shared);
    Map<List<@Nullable String>, Integer> unmatched = new HashMap<>(common);
    List<Integer> differing = new ArrayList<>();
    for (int i = 0; i < result.rows().size(); i++) {
      if (onlyOrder ? isMoved(i) : unmatched.merge(result.rows().get(i), -1, Integer::sum) < 0) {
        differing.add(i);
      }
    }
    return differing;
  }

  private boolean isMoved(int index) {
    return results.stream().map(each -> each.rows().get(index)).distinct().count() > 1;
  }

  private static Map<List<@Nullable String>, Integer> counts(Answer.Rows result) {
    Map<List<@Nullable String>, Integer> counts = new HashMap<>();
    result.rows().forEach(row -> counts.merge(row, 1, Integer::sum));
    return counts;
  }
}
