package org.numspec.runner.steps;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Scenario;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.runner.input.Problems;

/** Reports malformed Gherkin, and the mistakes for which Gherkin would silently drop a check. */
final class GherkinLint {
  private static final Pattern STEP_LIKE = Pattern.compile("\\s*\\p{L}+:?\\s+(.*\\S)\\s*");
  private static final Pattern UNEXPECTED = Pattern.compile("expected: (.*), got '(.*)'");

  private final FeatureFile file;
  private final Problems problems;

  private GherkinLint(FeatureFile file, Problems problems) {
    this.file = file;
    this.problems = problems;
  }

  /** Checks a file that Cucumber did not run: it is malformed, or holds no scenario. */
  static void checkUnread(FeatureFile file, Problems problems) {
    byte[] text = file.text().getBytes(StandardCharsets.UTF_8);
    GherkinParser parser = GherkinParser.builder().includePickles(false).build();
    check(file, parser.parse("unread.feature", text).toList(), problems);
  }

  static void check(FeatureFile file, Iterable<?> parseEvents, Problems problems) {
    GherkinLint lint = new GherkinLint(file, problems);
    for (Object event : parseEvents) {
      Envelope envelope = (Envelope) event;
      envelope.getGherkinDocument().flatMap(GherkinDocument::getFeature).ifPresent(lint::feature);
      if (envelope.getParseError().isPresent()) {
        // The parser's later errors only follow from its first.
        lint.malformed(envelope.getParseError().get());
        return;
      }
    }
  }

  private void malformed(ParseError error) {
    String message = error.getMessage().replaceFirst("^\\([0-9:]+\\): ", "");
    Matcher unexpected = UNEXPECTED.matcher(message);
    if (unexpected.matches()) {
      message = "expected " + inWords(unexpected.group(1)) + ", got '" + unexpected.group(2) + "'";
    } else if (message.contains("#DocStringSeparator, #Other")) {
      message = "a doc string is never closed";
    }
    int line = error.getSource().getLocation().map(GherkinLint::line).orElse(1);
    problems.add(file.path(), line, "malformed Gherkin: " + message + file.invisibleCause(line));
  }

  private static String inWords(String tokens) {
    if (tokens.contains("#FeatureLine")) {
      return "'Feature:'";
    }
    return tokens.contains("#StepLine")
        ? "a step (Given, When, Then, And), a table row, 'Examples:' or 'Scenario:'"
        : "a table row, a tag, 'Examples:' or 'Scenario:'";
  }

  private void feature(Feature feature) {
    description(feature.getDescription(), feature.getLocation());
    for (FeatureChild child : feature.getChildren()) {
      child.getBackground().ifPresent(this::background);
      child.getScenario().ifPresent(this::scenario);
      child.getRule().ifPresent(this::rule);
    }
  }

  private void rule(Rule rule) {
    description(rule.getDescription(), rule.getLocation());
    for (RuleChild child : rule.getChildren()) {
      child.getBackground().ifPresent(this::background);
      child.getScenario().ifPresent(this::scenario);
    }
  }

  private void background(Background background) {
    description(background.getDescription(), background.getLocation());
  }

  private void scenario(Scenario scenario) {
    description(scenario.getDescription(), scenario.getLocation());
    for (Examples examples : scenario.getExamples()) {
      if (examples.getTableBody().isEmpty()) {
        problems.add(
            file.path(), line(examples.getLocation()), "these examples have no row below a header");
      }
    }
  }

  /** Gherkin takes a step with a mistyped keyword, or under a mistyped heading, for prose. */
  private void description(String description, Location heading) {
    for (String prose : description.lines().toList()) {
      Matcher step = STEP_LIKE.matcher(prose.replace('\u00a0', ' '));
      if (step.matches() && Vocabulary.defines(step.group(1))) {
        List<String> below = file.text().lines().skip(line(heading)).toList();
        int line = line(heading) + below.indexOf(prose) + 1;
        problems.add(
            file.path(),
            line,
            "this looks like a step, but Gherkin reads it as a description and would not run it;"
                + " check its keyword and the 'Scenario:' above it"
                + file.invisibleCause(line));
        return;
      }
    }
  }

  private static int line(Location location) {
    return location.getLine().intValue();
  }
}
