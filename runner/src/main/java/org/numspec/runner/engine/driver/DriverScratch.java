package org.numspec.runner.engine.driver;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ScratchName;

/** The ways to give a session an empty schema on an engine behind a JDBC driver, best first. */
enum DriverScratch {
  DATABASE,
  SCHEMA,
  /** The engine has neither, so sessions use the connection's own, if it is empty. */
  SHARED;

  /** Makes the schema; returns the engine's refusal, if any. */
  Answer.@Nullable Failed create(DriverConnection connection, ScratchName name)
      throws SQLException {
    if (this == SHARED) {
      List<String> tables = tables(connection.jdbc());
      if (!tables.isEmpty()) {
        throw new TargetException(
            "neither CREATE DATABASE nor CREATE SCHEMA works, and the connection's own database"
                + " is not empty; grant CREATE and DROP, or connect to an empty database");
      }
      return null;
    }
    Answer answer = connection.execute("CREATE " + this + " " + name, false);
    return answer instanceof Answer.Failed failed ? failed : null;
  }

  /** Moves into the schema; false if the driver would not. */
  boolean enter(DriverConnection connection, ScratchName name) throws SQLException {
    if (this == SHARED || Answers.succeeded(connection.execute("USE " + name, false))) {
      return true;
    }
    Connection jdbc = connection.jdbc();
    boolean upper = jdbc.getMetaData().storesUpperCaseIdentifiers();
    String stored = upper ? name.toString().toUpperCase(Locale.ROOT) : name.toString();
    // A driver may ignore either call, and scenarios would then run among the user's tables.
    if (this == DATABASE) {
      jdbc.setCatalog(stored);
      return stored.equals(jdbc.getCatalog());
    }
    jdbc.setSchema(stored);
    return stored.equals(jdbc.getSchema());
  }

  void drop(DriverConnection connection, ScratchName name) throws SQLException {
    List<String> statements = new ArrayList<>();
    switch (this) {
      case DATABASE -> statements.add("DROP DATABASE " + name);
      case SCHEMA -> statements.add("DROP SCHEMA " + name + " CASCADE");
      case SHARED -> tables(connection.jdbc()).forEach(table -> statements.add("DROP " + table));
    }
    for (String sql : statements) {
      if (connection.execute(sql, false) instanceof Answer.Failed failed) {
        throw new SQLException(sql + " failed: " + failed.message());
      }
    }
  }

  /** Each as {@code VIEW "name"} or {@code TABLE "name"}, views first. */
  private static List<String> tables(Connection jdbc) throws SQLException {
    String quote = jdbc.getMetaData().getIdentifierQuoteString().strip();
    List<String> found = new ArrayList<>();
    for (String kind : List.of("VIEW", "TABLE")) {
      try (ResultSet tables =
          jdbc.getMetaData()
              .getTables(jdbc.getCatalog(), jdbc.getSchema(), "%", new String[] {kind})) {
        while (tables.next()) {
          String name = tables.getString("TABLE_NAME").replace(quote, quote + quote);
          found.add(kind + " " + quote + name + quote);
        }
      }
    }
    return found;
  }
}
