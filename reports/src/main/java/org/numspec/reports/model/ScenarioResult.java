package org.numspec.reports.model;

import java.util.Map;

/** A scenario and its result on each target of the run, by target name. */
public record ScenarioResult(Scenario scenario, Map<String, TargetResult> results) {
  public ScenarioResult {
    results = Map.copyOf(results);
  }
}
