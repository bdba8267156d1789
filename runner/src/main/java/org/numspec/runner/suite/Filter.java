package org.numspec.runner.suite;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.Spelling;

/** What {@code --tags} and {@code --id} select. */
public final class Filter {
  public static final Filter ALL = new Filter(null, List.of());

  private final @Nullable Expression tags;
  private final Set<String> ids;
  private final List<String> options = new ArrayList<>();

  /** A scenario must match the tag expression, if any, and be among the ids, if any. */
  public Filter(@Nullable String tagExpression, List<String> ids) {
    this.ids = new LinkedHashSet<>(ids);
    if (tagExpression == null || tagExpression.isBlank()) {
      this.tags = null;
    } else {
      this.tags = parse(tagExpression);
      options.add("--tags " + tagExpression);
    }
    this.ids.forEach(id -> options.add("--id " + id));
  }

  /** The filter in words, or null if it lets everything through. */
  @Nullable String description() {
    return options.isEmpty() ? null : String.join(" ", options);
  }

  List<Case> of(List<Case> cases) {
    if (options.isEmpty()) {
      return cases;
    }
    Set<String> known = cases.stream().map(Case::id).collect(Collectors.toSet());
    for (String id : ids) {
      if (!known.contains(id)) {
        throw new BadInputException(
            "--id " + id + " matches no scenario; the nearest is " + Spelling.nearest(id, known));
      }
    }
    List<Case> kept =
        cases.stream()
            .filter(each -> ids.isEmpty() || ids.contains(each.id()))
            .filter(each -> tags == null || tags.evaluate(each.scenario().tags()))
            .toList();
    if (kept.isEmpty()) {
      String hint = options.get(0).contains("@") ? "" : "; tags start with @";
      throw new BadInputException(
          description() + " matches no scenario (of " + cases.size() + ")" + hint);
    }
    return kept;
  }

  private static Expression parse(String tagExpression) {
    try {
      return TagExpressionParser.parse(tagExpression);
    } catch (TagExpressionException e) {
      throw new BadInputException("--tags: " + e.getMessage(), e);
    }
  }
}
