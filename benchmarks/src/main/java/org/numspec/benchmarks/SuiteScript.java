package org.numspec.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.TargetResult;
import org.numspec.reports.results.ResultsMerger;
import org.numspec.runner.input.TextInput;

/** The statements of a run as a script for the plain client, with the least tidying that works. */
final class SuiteScript {
  private static final Pattern CREATE =
      Pattern.compile("(?i)CREATE TABLE (?:IF NOT EXISTS )?(\\w+)");

  private SuiteScript() {}

  static List<String> of(Path results) throws IOException {
    ResultsMerger run = new ResultsMerger();
    run.add(TextInput.open(results), results.toString());
    List<String> script = new ArrayList<>();
    for (ScenarioResult scenario : run.merge().scenarios()) {
      for (TargetResult result : scenario.results().values()) {
        Set<String> tidying = new LinkedHashSet<>();
        for (Observation observation : result.execution().observations()) {
          script.add(observation.sql());
          Matcher create = CREATE.matcher(observation.sql());
          if (create.lookingAt()) {
            tidying.add("DROP TABLE IF EXISTS " + create.group(1));
          } else if (observation.sql().startsWith("SET ")) {
            tidying.add("SET sql_mode = DEFAULT, div_precision_increment = DEFAULT");
          }
        }
        script.addAll(tidying);
      }
    }
    return script;
  }
}
