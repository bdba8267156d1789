package org.numspec.runner.engine.driver;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.SchemaObject;
import org.numspec.runner.engine.support.ScratchName;

/** What an engine behind a JDBC driver may call the thing that holds tables, best first. */
enum DriverScratch {
  DATABASE("DATABASE()"),
  SCHEMA("CURRENT_SCHEMA"),
  /** The engine has neither, so sessions use the connection's own, if it is empty. */
  SHARED("NULL");

  private final String currentName;

  DriverScratch(String currentName) {
    this.currentName = currentName;
  }

  /** JDBC has no portable way to tell a name that is taken from a refusal, so this tries a few. */
  @Nullable ScratchName create(DriverConnection connection) throws SQLException {
    for (int attempt = 0; attempt < 30; attempt++) {
      ScratchName name = ScratchName.random();
      if (Answers.succeeded(connection.execute("CREATE " + this + " " + name, false))) {
        return name;
      }
    }
    return null;
  }

  /**
   * Moves into the schema; false unless the engine confirms it. An engine or a driver may accept
   * the move and ignore it, and scenarios would then run among the user's tables.
   */
  boolean enter(DriverConnection connection, ScratchName name) throws SQLException {
    if (!Answers.succeeded(connection.execute("USE " + name.quoted(), false))) {
      Connection jdbc = connection.jdbc();
      boolean upper = !name.isLent() && jdbc.getMetaData().storesUpperCaseIdentifiers();
      String stored = upper ? name.toString().toUpperCase(Locale.ROOT) : name.toString();
      try {
        if (this == DATABASE) {
          jdbc.setCatalog(stored);
        } else {
          jdbc.setSchema(stored);
        }
      } catch (SQLException refused) {
        return false;
      }
    }
    return name.is(current(connection));
  }

  /** The engine's word comes before the driver's, which may only repeat what it was told. */
  @Nullable String current(DriverConnection connection) throws SQLException {
    if (connection.execute("SELECT " + currentName, false) instanceof Answer.Rows reported) {
      return Answers.firstCell(reported);
    }
    return this == DATABASE ? connection.jdbc().getCatalog() : connection.jdbc().getSchema();
  }

  void drop(DriverConnection connection, ScratchName name) throws SQLException {
    Answer.Failed refusal = drop(connection, this + " " + name);
    // An engine that has restarted may have lost it.
    if (refusal != null && drop(connection, this + " IF EXISTS " + name) != null) {
      throw new SQLException("DROP " + this + " " + name + " failed: " + refusal.message());
    }
  }

  /** Some engines need CASCADE, and others do not know it. */
  private static Answer.@Nullable Failed drop(DriverConnection connection, String what)
      throws SQLException {
    return connection.execute("DROP " + what, false) instanceof Answer.Failed failed
            && !Answers.succeeded(connection.execute("DROP " + what + " CASCADE", false))
        ? failed
        : null;
  }

  /** Drops all that is in the schema that the connection is in. */
  void empty(DriverConnection connection) throws SQLException {
    String quote = connection.jdbc().getMetaData().getIdentifierQuoteString().strip();
    int before = Integer.MAX_VALUE;
    // Each pass frees the tables that foreign keys held in the one before.
    for (List<SchemaObject> left = contents(connection);
        !left.isEmpty();
        left = contents(connection)) {
      if (left.size() >= before) {
        throw new SQLException("cannot drop " + SchemaObject.describe(left));
      }
      before = left.size();
      for (SchemaObject object : left) {
        String name = quote + object.name().replace(quote, quote + quote) + quote;
        if (drop(connection, object.kind() + " " + name) != null) {
          connection.execute("SET foreign_key_checks = 0", false);
          drop(connection, object.kind() + " " + name);
        }
      }
    }
  }

  /** What is in the schema that the connection is in, views first. */
  List<SchemaObject> contents(DriverConnection connection) throws SQLException {
    Connection jdbc = connection.jdbc();
    DatabaseMetaData metadata = jdbc.getMetaData();
    String catalog = this == DATABASE ? current(connection) : jdbc.getCatalog();
    String schema = this == SCHEMA ? current(connection) : jdbc.getSchema();
    List<SchemaObject> found = new ArrayList<>();
    for (String kind : List.of("VIEW", "TABLE")) {
      try (ResultSet tables = metadata.getTables(catalog, null, "%", new String[] {kind})) {
        while (tables.next()) {
          // As an argument the schema would be a pattern, in which _ matches anything.
          String home = tables.getString("TABLE_SCHEM");
          if (home == null
              || home.equals(schema == null ? catalog : schema)
              || (schema == null && this == SHARED)) {
            found.add(new SchemaObject(kind, tables.getString("TABLE_NAME")));
          }
        }
      }
    }
    for (String query : SchemaObject.programQueries(currentName)) {
      found.addAll(SchemaObject.programsIn(connection.execute(query, false)));
    }
    return found;
  }
}
