package org.numspec.runner.steps;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.numspec.reports.model.Execution;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.guard.OutsideScratchException;
import org.numspec.runner.guard.Rehearsal;
import org.numspec.runner.input.Problems;
import org.numspec.runner.input.SqlScript;

/** The steps of one scenario, ready to run on any target from any thread. */
public final class Script {
  private final List<Step> steps;
  private final List<SqlScript.Statement> statements;
  private final Set<String> needs;
  private final Map<String, String> files;
  private final int inputsHash;
  private final int stepsHash;

  Script(
      List<Step> steps,
      List<SqlScript.Statement> statements,
      Set<String> needs,
      Map<String, String> files,
      int inputsHash,
      int stepsHash) {
    this.steps = List.copyOf(steps);
    this.statements = List.copyOf(statements);
    this.needs = Set.copyOf(needs);
    this.files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
    this.inputsHash = inputsHash;
    this.stepsHash = stepsHash;
  }

  /** Runs every step in a fresh session. A target that breaks gives an execution in error. */
  public Execution runOn(Supplier<TargetSession> opener) {
    return ScriptRun.of(steps, opener);
  }

  /** Reports the first statement that the guard would refuse on a server of the user's own. */
  public void refuseOutside(String file, Problems problems) {
    Rehearsal rehearsal = new Rehearsal();
    for (SqlScript.Statement statement : statements) {
      try {
        rehearsal.check(statement.sql());
      } catch (OutsideScratchException e) {
        problems.add(file, statement.line(), String.valueOf(e.getMessage()));
        return;
      }
    }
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
