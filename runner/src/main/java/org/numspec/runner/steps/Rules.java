package org.numspec.runner.steps;

import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.Scenario;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The rule that each scenario of a feature shows, in the feature's own words. */
final class Rules {
  private final NavigableMap<Integer, String> byLine = new TreeMap<>();

  Rules(Feature feature) {
    for (FeatureChild child : feature.getChildren()) {
      child.getScenario().ifPresent(it -> add(it, it.getDescription(), feature.getDescription()));
      child.getRule().ifPresent(this::add);
    }
  }

  /** The rule of the scenario or example row on a line; empty if it states none. */
  String at(int line) {
    Map.Entry<Integer, String> entry = byLine.floorEntry(line);
    return entry == null ? "" : entry.getValue();
  }

  private void add(Rule rule) {
    rule.getChildren().stream()
        .flatMap(child -> child.getScenario().stream())
        .forEach(it -> add(it, rule.getName(), it.getDescription(), rule.getDescription()));
  }

  private void add(Scenario scenario, String... candidates) {
    String words = Stream.of(candidates).filter(it -> !it.isBlank()).findFirst().orElse("");
    byLine.put(scenario.getLocation().getLine().intValue(), words.strip().replaceAll("\\s+", " "));
  }
}
