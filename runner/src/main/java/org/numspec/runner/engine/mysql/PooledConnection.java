package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ScratchName;

/**
 * A scratch schema and a connection to it, which serve one session after another. Either may be
 * replaced without the other.
 */
final class PooledConnection {
  private final ServerLink link;
  private final ScratchSchemas schemas;
  private final Duration timeout;
  private volatile @Nullable WireConnection wire;
  private volatile @Nullable ScratchSchema schema;
  private Leftovers leftovers = new Leftovers();

  PooledConnection(ServerLink link, ScratchSchemas schemas, Duration timeout) {
    this.link = link;
    this.schemas = schemas;
    this.timeout = timeout;
  }

  WireConnection wire() {
    return Objects.requireNonNull(wire);
  }

  ScratchSchema scratch() {
    return Objects.requireNonNull(schema);
  }

  ScratchName schema() {
    return scratch().name();
  }

  Leftovers leftovers() {
    return leftovers;
  }

  /**
   * Restores default settings, an empty schema that the server confirms, and empty diagnostics.
   *
   * @param resets whether a reset ends a session on this server; if not, it takes a new connection
   * @param testsDefaults whether the session is to keep the defaults that scenarios test
   */
  void renew(boolean resets, SettingsGap gap, boolean testsDefaults) throws IOException {
    // First, because it ends the transactions and locks that would get in the way of a DROP.
    ScratchSchema entered = newSession(resets);
    boolean known =
        !leftovers.unknown()
            && entered.drop(wire(), "VIEW", leftovers.views())
            && entered.drop(wire(), "TABLE", leftovers.tables());
    if (!known) {
      empty(entered, resets);
      newSession(resets);
    }
    // MariaDB would go on showing what our own statements raised.
    if (wire().warningCount() > 0 && (resets || showsWarnings())) {
      newSession(resets);
    }
    leftovers = new Leftovers();
    applyStockSettings(gap, testsDefaults);
    require("SET NAMES utf8mb4");
  }

  private void applyStockSettings(SettingsGap gap, boolean testsDefaults) throws IOException {
    String collation = gap.collation();
    if (collation != null) {
      if (!scratch().collate(wire(), collation)) {
        throw new TargetException("a scratch schema no longer takes the collation " + collation);
      }
      // A reset puts the server's collation back into the session, and this the schema's.
      scratch().mustEnter(wire());
    }
    for (String statement : gap.statements(testsDefaults)) {
      require(statement);
    }
  }

  private void require(String statement) throws IOException {
    if (wire().query(statement, timeout) instanceof Answer.Failed failed) {
      throw new TargetException(statement + " failed: " + failed.message());
    }
  }

  private boolean showsWarnings() throws IOException {
    wire().query("DO 0", timeout);
    return Answers.firstCell(wire().query("SHOW WARNINGS", timeout)) != null;
  }

  private ScratchSchema newSession(boolean resets) throws IOException {
    WireConnection old = wire;
    boolean reused = resets && old != null && !old.isClosed();
    if (!reused) {
      hangUp();
      wire = link.connect(timeout);
    }
    // A new connection is reset too, since the driver has used it.
    if (resets && wire().reset(timeout) instanceof Answer.Failed failed) {
      throw new IOException("it refused a reset: " + failed.message());
    }
    ScratchSchema current = schema;
    if (current != null
        && ((reused && current.isCurrent(wire())) || current.enter(wire()) == null)) {
      return current;
    }
    // There is none yet, or a scenario dropped it, or the server lost it in a restart.
    if (current != null) {
      schemas.giveBack(wire(), current);
    }
    current = schemas.take(wire());
    schema = current;
    leftovers = new Leftovers();
    if (!resets && !schemas.isLent()) {
      current.rememberDefaults(wire());
    }
    return current;
  }

  /** A new schema is the surer way, but is slow on the proxies that cannot reset a session. */
  private void empty(ScratchSchema entered, boolean resets) throws IOException {
    if (schemas.isLent()) {
      entered.empty(wire());
      return;
    }
    try {
      if (!resets) {
        entered.empty(wire());
        return;
      }
    } catch (TargetException somethingStays) {
      // Dropping the schema may still work.
    }
    schemas.giveBack(wire(), entered);
    schema = null;
  }

  /**
   * Gives up a connection that failed.
   *
   * @param running whether the server may still be running its statement, which is then stopped
   */
  void abandon(boolean running) {
    WireConnection failed = wire;
    ScratchSchema used = schema;
    boolean open = failed != null && !failed.isClosed();
    hangUp();
    if (running && open && failed != null && used != null) {
      // What cannot be stopped keeps its locks, so its schema waits for the end of the run.
      if (!link.stop(failed, used.name()) && !schemas.isLent()) {
        schema = null;
      }
    }
  }

  private void hangUp() {
    WireConnection old = wire;
    if (old != null) {
      link.hangUp(old);
    }
  }
}
