package org.numspec.runner.steps;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.model.Execution;
import org.numspec.runner.api.Target;

/** The steps of one scenario, ready to run on any target from any thread. */
public final class Script {
  private final List<Step> steps;
  private final Set<String> needs;
  private final Map<String, String> files;
  private final int inputsHash;
  private final int stepsHash;

  Script(
      List<Step> steps,
      Set<String> needs,
      Map<String, String> files,
      int inputsHash,
      int stepsHash) {
    this.steps = List.copyOf(steps);
    this.needs = Set.copyOf(needs);
    this.files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
    this.inputsHash = inputsHash;
    this.stepsHash = stepsHash;
  }

  /** Runs every step in a fresh session. A target that breaks gives an execution in error. */
  public Execution runOn(Target target) {
    return ScriptRun.of(steps, target);
  }

  /** The capabilities that the steps use, whether or not a tag says so. */
  public Set<String> needs() {
    return needs;
  }

  /** What the steps give LOAD DATA, by name. */
  public Map<String, String> files() {
    return files;
  }

  /** A checksum of what the scenario sends, which stays when an expected value is corrected. */
  public int inputsHash() {
    return inputsHash;
  }

  /** A checksum of all the steps, without their keywords, lines or layout. */
  public int stepsHash() {
    return stepsHash;
  }
}
