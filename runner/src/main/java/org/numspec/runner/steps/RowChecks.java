package org.numspec.runner.steps;

import static org.numspec.reports.model.Aspect.VALUES;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.verdict.Comparison;

/** Checks on the cells of a result, which compare as text. */
final class RowChecks {
  private RowChecks() {}

  static Check oneCell(String text) {
    return inOrder(List.of(Collections.singletonList(TableCells.orNull(text))));
  }

  static Check inOrder(List<List<@Nullable String>> expected) {
    return answer ->
        answer instanceof Answer.Rows actual && actual.rows().equals(expected)
            ? null
            : mismatch(expected, answer);
  }

  static Check inAnyOrder(List<List<@Nullable String>> expected) {
    return answer ->
        answer instanceof Answer.Rows actual && tally(actual.rows()).equals(tally(expected))
            ? null
            : Mismatch.ofValue(TableCells.describe(expected), answer);
  }

  /** The rows of SHOW WARNINGS are warnings, so {@code --ignore} has to reach them. */
  private static Mismatch mismatch(List<List<@Nullable String>> expected, Answer answer) {
    if (answer instanceof Answer.Rows actual
        && expected.stream().allMatch(row -> row.size() == actual.columns().size())) {
      Answer wanted = new Answer.Rows(actual.columns(), expected, actual.warnings());
      Aspect gravest =
          Comparison.aspects(wanted, actual, Set.of()).stream().sorted().findFirst().orElse(VALUES);
      return new Mismatch(
          TableCells.describe(expected), Mismatch.describe(actual), gravest, gravest != VALUES);
    }
    return Mismatch.ofValue(TableCells.describe(expected), answer);
  }

  private static Map<List<@Nullable String>, Integer> tally(List<List<@Nullable String>> rows) {
    Map<List<@Nullable String>, Integer> tally = new HashMap<>();
    for (List<@Nullable String> row : rows) {
      tally.put(row, tally.getOrDefault(row, 0) + 1);
    }
    return tally;
  }
}
