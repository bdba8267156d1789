package org.numspec.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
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
      Pattern.compile(
          "(?is)CREATE [^(]*?\\b(TABLE|VIEW|PROCEDURE|FUNCTION) (?:IF NOT EXISTS )?`?(\\w+)");
  private static final Pattern RENAME =
      Pattern.compile("(?is)(?:RENAME|ALTER) TABLE .*\\bTO (\\w+)");
  private static final String END = "$$\n";

  private SuiteScript() {}

  static String of(Path results) throws IOException {
    ResultsMerger run = new ResultsMerger();
    run.add(TextInput.open(results), results.toString());
    StringBuilder script = new StringBuilder("DELIMITER " + END);
    for (ScenarioResult scenario : run.merge().scenarios()) {
      for (TargetResult result : scenario.results().values()) {
        Deque<String> tidying = new ArrayDeque<>();
        for (Observation observation : result.execution().observations()) {
          script.append(observation.sql()).append('\n').append(END);
          undo(observation.sql()).filter(each -> !tidying.contains(each)).ifPresent(tidying::push);
        }
        tidying.forEach(sql -> script.append(sql).append(END));
      }
    }
    return script.toString();
  }

  private static Optional<String> undo(String sql) {
    Matcher create = CREATE.matcher(sql);
    Matcher rename = RENAME.matcher(sql);
    if (create.lookingAt()) {
      return Optional.of("DROP " + create.group(1) + " IF EXISTS " + create.group(2));
    } else if (rename.lookingAt()) {
      return Optional.of("DROP TABLE IF EXISTS " + rename.group(1));
    } else if (sql.startsWith("LOCK ")) {
      return Optional.of("UNLOCK TABLES");
    } else if (sql.startsWith("SET ") && !sql.startsWith("SET @")) {
      return Optional.of(
          "SET NAMES utf8mb4, sql_mode = DEFAULT, div_precision_increment = DEFAULT, autocommit = 1, sql_notes = 1,"
              + " foreign_key_checks = 1, auto_increment_increment = 1, auto_increment_offset = 1");
    }
    return Optional.empty();
  }
}
