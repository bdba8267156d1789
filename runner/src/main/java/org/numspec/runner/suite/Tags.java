package org.numspec.runner.suite;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.Problems;
import org.numspec.runner.input.Spelling;
import org.numspec.runner.steps.ParsedScenario;

/** What a scenario's tags mean. Tags of the user's own are left to {@code --tags}. */
final class Tags {
  private static final List<String> KNOWN =
      List.of("@claim", "@observed", "@since", "@until", "@drift", "@needs");

  private final List<String> claims = new ArrayList<>();
  private final Set<String> needs = new TreeSet<>();
  private final Set<Release> drifts = EnumSet.noneOf(Release.class);
  private final Set<Release> scope = EnumSet.allOf(Release.class);

  private Tags() {}

  static Tags of(ParsedScenario scenario, Set<String> claimIds, Problems problems) {
    Tags tags = new Tags();
    tags.needs.addAll(scenario.script().needs());
    for (String tag : scenario.tags()) {
      try {
        tags.add(tag, claimIds);
      } catch (BadInputException e) {
        int line = scenario.file().lineOfTag(tag, scenario.line());
        problems.add(scenario.file().path(), line, tag + ": " + e.getMessage());
      }
    }
    if (tags.scope.isEmpty()) {
      problems.add(
          scenario.file().path(), scenario.line(), "@since and @until leave no release to run on");
    }
    return tags;
  }

  List<String> claims() {
    return claims;
  }

  boolean testsDefaults() {
    return needs.contains(Capabilities.BUILT_IN_DEFAULTS);
  }

  boolean declaresDrift(Release release) {
    return drifts.contains(release);
  }

  /** The releases that the scenario is about, as in {@code 8.0, 9.7}. */
  String scope() {
    return labels(scope);
  }

  boolean inScope(Release release) {
    return scope.contains(release);
  }

  /** Why the scenario does not run on such a target, or null if it does. */
  @Nullable String reasonToSkip(Release release, Set<String> capabilities) {
    if (!inScope(release)) {
      return "only for " + scope();
    }
    for (String need : needs) {
      if (!capabilities.contains(need)) {
        return "needs " + need;
      }
    }
    return null;
  }

  private void add(String tag, Set<String> claimIds) {
    int colon = tag.indexOf(':');
    String name = colon < 0 ? tag : tag.substring(0, colon);
    String value = colon < 0 ? "" : tag.substring(colon + 1);
    switch (name) {
      case "@claim" -> claims.add(claim(value, claimIds));
      case "@since" -> scope.removeIf(release -> release.compareTo(release(value)) < 0);
      case "@until" -> scope.removeIf(release -> release.compareTo(release(value)) > 0);
      case "@drift" ->
          drifts.addAll(colon < 0 ? EnumSet.allOf(Release.class) : Set.of(release(value)));
      case "@needs" -> needs.add(capability(value));
      case "@observed", "@bug", "@incidental" -> {}
      default -> rejectMisspelling(name, colon >= 0);
    }
  }

  private static String claim(String id, Set<String> known) {
    if (!known.contains(id)) {
      throw new BadInputException(
          "unknown claim; the nearest is " + Spelling.nearest(id, known) + " (see numspec claims)");
    }
    return id;
  }

  private static Release release(String label) {
    return Release.ofLabel(label)
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown release '%s'; a tag takes one of %s"
                        .formatted(label, labels(EnumSet.allOf(Release.class)))));
  }

  private static String capability(String name) {
    if (name.isEmpty()) {
      throw new BadInputException("name a capability, as in @needs:ndb");
    }
    return name;
  }

  /** A mistyped tag would silently change where a scenario runs. {@code @draft} is not a typo. */
  private static void rejectMisspelling(String name, boolean hasValue) {
    String nearest = Spelling.nearest(name, KNOWN);
    if (Spelling.distance(name, nearest) <= (hasValue ? 2 : 0)) {
      throw new BadInputException("unknown tag; did you mean " + nearest + "?");
    }
  }

  private static String labels(Set<Release> releases) {
    return releases.stream().map(Release::label).collect(Collectors.joining(", "));
  }
}
