package org.numspec.reference;

import java.util.List;
import java.util.Objects;
import org.numspec.reference.statement.Interpreter;
import org.numspec.reference.util.Lists;

/**
 * One connection to a modelled server, with a schema of its own.
 *
 * <pre>{@code
 * Session session = Session.open(Release.MYSQL_8_0);
 * Outcome outcome = session.execute("SELECT 1/3*3");
 * }</pre>
 *
 * <p>Sessions share no mutable state, so each may run on its own thread. One session is for one
 * thread at a time.
 */
public final class Session {
  private final Interpreter interpreter;

  private Session(Release release) {
    this.interpreter = new Interpreter(Translation.model(release));
  }

  /** Opens a session on an empty schema, with the release's default settings. */
  public static Session open(Release release) {
    return new Session(Objects.requireNonNull(release, "release"));
  }

  /** Makes a file available to LOAD DATA, with or without LOCAL. The disk is never read. */
  public void provideFile(String name, String content) {
    interpreter.provideFile(name, content);
  }

  /**
   * Runs one statement. Errors, and SQL outside the subset, are outcomes rather than exceptions.
   */
  public Outcome execute(String sql) {
    return Translation.outcome(interpreter.execute(sql, null));
  }

  /** Prepares a statement and runs it once, as a client of the binary protocol does. */
  public Outcome executePrepared(String sql, List<Parameter> parameters) {
    return Translation.outcome(interpreter.execute(sql, Lists.map(parameters, Translation::sent)));
  }
}
