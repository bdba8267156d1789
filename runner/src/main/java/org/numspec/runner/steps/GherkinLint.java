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
import io.cucumber.messages.types.Step;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.runner.input.Invisible;
import org.numspec.runner.input.Problems;

/** Reports malformed Gherkin, and the mistakes for which Gherkin would silently drop a check. */
final class GherkinLint {
  private static final Pattern STEP_LIKE = Pattern.compile("\\s*+\\p{L}++:?\\s++(.*\\S)\\s*+");
  private static final Pattern UNEXPECTED = Pattern.compile("expected: (.*), got '(.*)'");

  private final FeatureFile file;
  private final Problems problems;
  private final StepLint steps;

  private GherkinLint(FeatureFile file, Problems problems) {
    this.file = file;
    this.problems = problems;
    this.steps = new StepLint(file, problems);
  }

  /** A file's feature; empty if it has none, or has mistakes that Cucumber must not meet. */
  static Optional<Feature> read(FeatureFile file, Problems problems) {
    GherkinLint lint = new GherkinLint(file, problems);
    byte[] text = file.forGherkin().getBytes(StandardCharsets.UTF_8);
    GherkinParser parser =
        GherkinParser.builder().includeSource(false).includePickles(false).build();
    // The parser's later errors only follow from its first.
    Optional<Envelope> parsed = parser.parse("lint.feature", text).findFirst();
    parsed.flatMap(Envelope::getParseError).ifPresent(lint::malformed);
    Optional<Feature> feature =
        parsed.flatMap(Envelope::getGherkinDocument).flatMap(GherkinDocument::getFeature);
    feature.ifPresent(lint::feature);
    return feature.filter(checked -> lint.steps.isRunnable());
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
    if (message.contains("cell count") && !(steps.checkPipe(line) && steps.checkPipe(line - 1))) {
      return;
    }
    problems.add(
        file.path(), line, "malformed Gherkin: " + message + file.invisibleCause(line - 2, line));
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
    List<Step> background = new ArrayList<>();
    for (FeatureChild child : feature.getChildren()) {
      child.getBackground().ifPresent(it -> background(it, background));
      child.getScenario().ifPresent(it -> scenario(it, background));
      child.getRule().ifPresent(it -> rule(it, new ArrayList<>(background)));
    }
  }

  private void rule(Rule rule, List<Step> background) {
    description(rule.getDescription(), rule.getLocation());
    for (RuleChild child : rule.getChildren()) {
      child.getBackground().ifPresent(it -> background(it, background));
      child.getScenario().ifPresent(it -> scenario(it, background));
    }
  }

  private void background(Background background, List<Step> inherited) {
    description(background.getDescription(), background.getLocation());
    inherited.addAll(background.getSteps());
  }

  private void scenario(Scenario scenario, List<Step> background) {
    description(scenario.getDescription(), scenario.getLocation());
    steps.check(scenario, background);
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
      Matcher step = STEP_LIKE.matcher(Invisible.retype(prose));
      if (step.matches() && Vocabulary.defines(step.group(1))) {
        List<String> below = file.text().lines().skip(line(heading)).toList();
        int line = line(heading) + below.indexOf(prose) + 1;
        problems.add(
            file.path(),
            line,
            "this looks like a step, but Gherkin reads it as a description and would not run it;"
                + " check its keyword and the 'Scenario:' above it"
                + file.invisibleCause(line(heading), line));
        return;
      }
    }
  }

  static int line(Location location) {
    return location.getLine().intValue();
  }
}
