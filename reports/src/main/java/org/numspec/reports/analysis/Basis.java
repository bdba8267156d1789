package org.numspec.reports.analysis;

import org.numspec.reports.model.Scenario;

/** Why a scenario expects what it does, and so how far an engine should care. */
public enum Basis {
  DOCUMENTED("documented", "documented behaviour"),
  OBSERVED("observed", "observed behaviour"),
  BUG("bugs", "bugs of MySQL"),
  INCIDENTAL("incidental", "accidents of MySQL");

  public final String key;
  public final String title;

  Basis(String key, String title) {
    this.key = key;
    this.title = title;
  }

  public static Basis of(Scenario scenario) {
    if (scenario.bug() || scenario.incidental()) {
      return scenario.bug() ? BUG : INCIDENTAL;
    }
    return scenario.claims().isEmpty() ? OBSERVED : DOCUMENTED;
  }
}
