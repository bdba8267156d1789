package org.numspec.reference.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.numspec.reference.Outcome;

/** The warnings and notes of one statement. */
public final class Diagnostics {
  private final List<Outcome.Warning> raised = new ArrayList<>();
  private final int capacity;
  private boolean strict;
  private long row = 1;

  /** Keeps the first {@code capacity} conditions, as {@code max_error_count} does. */
  public Diagnostics(int capacity) {
    this.capacity = capacity;
  }

  /** Raises a warning, or throws it as an error where strict mode applies to it. */
  public void warn(Condition condition, Object... arguments) {
    if (strict && condition.failsInStrictMode()) {
      throw condition.error(arguments);
    }
    add("Warning", condition, arguments);
  }

  public void note(Condition condition, Object... arguments) {
    add("Note", condition, arguments);
  }

  /** Lists the error that ended the statement, for a later SHOW WARNINGS. */
  public void record(Outcome.Failed error) {
    if (raised.size() < capacity) {
      raised.add(new Outcome.Warning("Error", error.code(), error.message()));
    }
  }

  public boolean isStrict() {
    return strict;
  }

  /** Says whether data warnings end the statement from here on. */
  public void setStrict(boolean strict) {
    this.strict = strict;
  }

  /** The row that messages name, counted from 1. */
  public long row() {
    return row;
  }

  public void setRow(long row) {
    this.row = row;
  }

  public List<Outcome.Warning> raised() {
    return List.copyOf(raised);
  }

  private void add(String level, Condition condition, Object... arguments) {
    if (raised.size() < capacity) {
      raised.add(new Outcome.Warning(level, condition.code(), condition.message(arguments)));
    }
  }
}
