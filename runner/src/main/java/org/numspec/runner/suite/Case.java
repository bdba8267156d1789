package org.numspec.runner.suite;

import org.numspec.reports.model.Scenario;
import org.numspec.runner.steps.Script;

/**
 * A scenario that is ready to run.
 *
 * @param content changes when its steps or tags do
 */
record Case(Scenario scenario, Tags tags, Script script, String content) {
  String id() {
    return scenario.id();
  }
}
