package org.numspec.runner.engine.driver;

import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.SchemaObject;
import org.numspec.runner.engine.support.ScratchName;

/**
 * How sessions get an empty schema on one engine.
 *
 * @param lent the schema that all sessions use in turn; without one, each gets a new schema
 */
record DriverSchemas(DriverScratch way, @Nullable ScratchName lent) {
  private static final List<DriverScratch> NAMED =
      List.of(DriverScratch.DATABASE, DriverScratch.SCHEMA);

  interface Connector {
    DriverConnection connect() throws SQLException;
  }

  static DriverSchemas borrow(DriverConnection keeper, ScratchName name) throws SQLException {
    for (DriverScratch way : NAMED) {
      if (way.enter(keeper, name)) {
        SchemaObject.requireNone(way.contents(keeper), name);
        return new DriverSchemas(way, name);
      }
    }
    throw new TargetException(
        "--empty-schema " + name + ": the engine has no such schema, or does not confirm using it");
  }

  /** Finds a way by trying; {@code mayShare} is whether a connection has a schema of its own. */
  static DriverSchemas choose(DriverConnection keeper, Connector connector, boolean mayShare)
      throws SQLException {
    TargetException unconfirmed = null;
    for (DriverScratch way : NAMED) {
      ScratchName name = way.create(keeper);
      if (name != null) {
        try (DriverConnection trial = connector.connect()) {
          if (way.enter(trial, name)) {
            return new DriverSchemas(way, null);
          }
          unconfirmed = unconfirmed == null ? name.unconfirmed(way.current(trial)) : unconfirmed;
        } finally {
          way.drop(keeper, name);
        }
      }
    }
    if (unconfirmed != null) {
      throw unconfirmed;
    }
    if (!mayShare) {
      throw new TargetException("CREATE DATABASE is refused; " + ScratchName.LEND_ONE);
    }
    DriverSchemas shared = new DriverSchemas(DriverScratch.SHARED, null);
    shared.take(keeper);
    return shared;
  }

  /** An empty schema, or {@code null} for the connection's own. */
  @Nullable ScratchName take(DriverConnection keeper) throws SQLException {
    if (lent != null) {
      return lent;
    }
    if (way == DriverScratch.SHARED) {
      if (!way.contents(keeper).isEmpty()) {
        throw new TargetException(
            "neither CREATE DATABASE nor CREATE SCHEMA works, and the connection's own database is"
                + " not empty; connect to an empty database, or "
                + ScratchName.LEND_ONE);
      }
      return null;
    }
    ScratchName name = way.create(keeper);
    if (name == null) {
      throw new SQLException("CREATE " + way + " no longer works");
    }
    return name;
  }

  void enter(DriverConnection connection, @Nullable ScratchName name) throws SQLException {
    if (name != null && !way.enter(connection, name)) {
      throw name.unconfirmed(way.current(connection));
    }
  }

  void giveBack(DriverConnection keeper, @Nullable ScratchName name) throws SQLException {
    if (name == null || name.isLent()) {
      enter(keeper, name);
      way.empty(keeper);
    } else {
      way.drop(keeper, name);
    }
  }
}
