package org.numspec.reference.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of one statement.
 *
 * <p>Strict mode turns a warning into an error without stopping the work in hand: a server finishes
 * the value that it is storing, and lists what else that raises. The statement calls {@link
 * #stopIfFailed} wherever a server looks for an error.
 */
public final class Diagnostics {
  /** What happens to a warning about data. */
  public enum Strictness {
    /** It stays a warning. */
    LENIENT,
    /** It fails the statement. */
    STRICT,
    /** It would fail the statement, but a change that cannot be undone has been made. */
    TOO_LATE
  }

  private final List<Result.Warning> raised = new ArrayList<>();
  private final int capacity;
  private Strictness strictness = Strictness.LENIENT;
  private @Nullable SqlError failure;
  private long row = 1;
  private long count;
  private boolean keepsNotes = true;

  /** Keeps the first {@code capacity} conditions, as {@code max_error_count} does. */
  public Diagnostics(int capacity) {
    this.capacity = capacity;
  }

  /** Raises a warning, or an error where strict mode applies to it. */
  public void warn(Condition condition, Object... arguments) {
    if (strictness == Strictness.STRICT && condition.failsInStrictMode()) {
      record(condition.error(arguments));
    } else {
      add("Warning", condition, arguments);
    }
  }

  public void note(Condition condition, Object... arguments) {
    if (keepsNotes) {
      add("Note", condition, arguments);
    }
  }

  /** Drops notes from here on, as {@code sql_notes = 0} does. */
  public void dropNotes() {
    keepsNotes = false;
  }

  /** Lists an error, and gives the statement's first one, which is what a client is sent. */
  public SqlError record(SqlError error) {
    count += error == failure ? 0 : 1;
    if (error != failure && raised.size() < capacity) {
      Result.Failed failed = error.outcome();
      raised.add(new Result.Warning("Error", failed.code(), failed.message()));
    }
    if (failure == null) {
      failure = error;
    }
    return failure;
  }

  /** Lists an error that is sent in place of any earlier one. */
  public SqlError overrule(SqlError error) {
    failure = null;
    return record(error);
  }

  /** How many conditions were raised, also beyond those that are kept. */
  public long count() {
    return count;
  }

  public boolean hasFailed() {
    return failure != null;
  }

  public void stopIfFailed() {
    if (failure != null) {
      throw failure;
    }
  }

  public Strictness strictness() {
    return strictness;
  }

  public void setStrictness(Strictness strictness) {
    this.strictness = strictness;
  }

  /** The row that messages name, counted from 1. */
  public long row() {
    return row;
  }

  public void setRow(long row) {
    this.row = row;
  }

  public List<Result.Warning> raised() {
    return raised.isEmpty() ? List.of() : List.copyOf(raised);
  }

  private void add(String level, Condition condition, Object... arguments) {
    count++;
    if (raised.size() < capacity) {
      raised.add(new Result.Warning(level, condition.code(), condition.message(arguments)));
    }
  }
}
