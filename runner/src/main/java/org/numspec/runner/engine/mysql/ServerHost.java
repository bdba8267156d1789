package org.numspec.runner.engine.mysql;

import java.io.IOException;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.JdbcUrl;

/** A throwaway server: numspec started it, may write to its data directory, and destroys it. */
public interface ServerHost extends AutoCloseable {

  /** How to log in as its administrator. */
  JdbcUrl url();

  /** As the server names it in messages, with its final slash. */
  String dataDirectory();

  /** Whether its data ends with it. If not, it is treated with the care due to anybody's. */
  default boolean isDisposable() {
    return true;
  }

  /** Whether {@link #putFile} works. If not, neither it nor {@link #dataDirectory} is called. */
  default boolean takesFiles() {
    return true;
  }

  /** Puts a file in a schema's folder, where LOAD DATA INFILE looks for a bare name. */
  void putFile(String schema, String name, String content) throws IOException;

  void removeFile(String schema, String name) throws IOException;

  /** Why the server is no longer running, or the empty string if it is. */
  String causeOfDeath();

  /**
   * Ends the server if it still runs, and starts it again. Its data may be kept or lost, and {@link
   * #url()} may change.
   *
   * @throws TargetException if it cannot start
   */
  void restart();

  @Override
  void close();
}
