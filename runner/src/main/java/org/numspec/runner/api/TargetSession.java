package org.numspec.runner.api;

import org.numspec.reports.model.Answer;

/** One scenario's connection to a target. It is used by one thread at a time. */
public interface TargetSession extends AutoCloseable {

  /**
   * Runs one statement. An SQL error is an answer.
   *
   * @throws TargetException if the target broke or timed out
   */
  Answer execute(String sql);

  /** Makes a file available to LOAD DATA. Called only on targets with a file capability. */
  default void provideFile(String name, String content) {
    throw new TargetException("this target cannot read files");
  }

  @Override
  default void close() {}
}
