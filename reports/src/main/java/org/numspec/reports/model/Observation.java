package org.numspec.reports.model;

import java.util.List;

/**
 * One statement and everything it returned, asserted or not.
 *
 * @param parameters what was bound to its {@code ?} marks
 * @param setup whether it only prepares what the scenario is about
 */
public record Observation(String sql, Answer answer, List<Binding> parameters, boolean setup) {
  public Observation {
    parameters = List.copyOf(parameters);
  }

  public Observation(String sql, Answer answer) {
    this(sql, answer, List.of(), false);
  }
}
