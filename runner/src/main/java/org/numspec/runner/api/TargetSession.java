package org.numspec.runner.api;

import java.util.List;
import org.numspec.reports.model.Answer;

/** One scenario's connection to a target. It is used by one thread at a time. */
public interface TargetSession extends AutoCloseable {

  /**
   * Runs one statement. An SQL error is an answer.
   *
   * @throws TargetException if the target broke or timed out
   */
  Answer execute(String sql);

  /**
   * Runs one statement as a prepared statement, with a value for each {@code ?}. Called only on
   * targets with {@link Capabilities#PARAMETERS}. With no parameters, a statement that cannot be
   * prepared is run as by {@link #execute(String)}.
   *
   * @throws TargetException if the target broke or timed out
   */
  default Answer execute(String sql, List<Parameter> parameters) {
    return new Answer.Unsupported("this target cannot bind parameters");
  }

  /** Makes a file available to LOAD DATA. Called only on targets with a file capability. */
  default void provideFile(String name, String content) {
    throw new TargetException("this target cannot read files");
  }

  @Override
  default void close() {}
}
