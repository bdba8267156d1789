package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ScratchName;

/** A connection and its own scratch schema, which serve one session after another. */
final class PooledConnection {
  private final WireConnection wire;
  private final ScratchSchemas schemas;
  private final Duration timeout;
  private volatile ScratchName schema;
  private Leftovers leftovers = new Leftovers();

  PooledConnection(WireConnection wire, ScratchSchemas schemas, Duration timeout)
      throws IOException {
    this.wire = wire;
    this.schemas = schemas;
    this.timeout = timeout;
    this.schema = schemas.create(wire);
    require("USE " + schema);
  }

  WireConnection wire() {
    return wire;
  }

  ScratchName schema() {
    return schema;
  }

  Leftovers leftovers() {
    return leftovers;
  }

  /** Restores default settings, an empty schema and empty diagnostics. */
  void renew() throws IOException {
    // First, because it ends the transactions and locks that would get in the way of a DROP.
    resetSession();
    boolean anew = leftovers.unknown() || !dropTables(leftovers.tables());
    if (anew) {
      schemas.drop(wire, schema);
      schema = schemas.create(wire);
      require("USE " + schema);
    }
    // MariaDB would go on showing what our own statements raised.
    if (anew || wire.warningCount() > 0) {
      resetSession();
    }
    leftovers = new Leftovers();
  }

  private void resetSession() throws IOException {
    // An engine that cannot reset is not pooled, so this is a new connection and may fail freely.
    wire.reset(timeout);
    require("SET NAMES utf8mb4");
  }

  private boolean dropTables(Set<String> tables) throws IOException {
    if (tables.isEmpty()) {
      return true;
    }
    String prefix = schema + ".`";
    String names = prefix + String.join("`, " + prefix, tables) + "`";
    return Answers.succeeded(wire.query("DROP TABLE IF EXISTS " + names, timeout));
  }

  private void require(String sql) throws IOException {
    if (wire.query(sql, timeout) instanceof Answer.Failed failed) {
      throw new TargetException(sql + " failed: " + failed.message());
    }
  }
}
