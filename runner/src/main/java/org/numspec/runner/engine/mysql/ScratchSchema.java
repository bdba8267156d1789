package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.SchemaObject;
import org.numspec.runner.engine.support.ScratchName;

/**
 * One schema that sessions work in. Things are dropped only on a connection that the server has
 * just confirmed to be in it, and all but views are named with their schema too.
 */
final class ScratchSchema {
  private final ScratchName name;
  private final Duration timeout;
  private @Nullable String collation;

  ScratchSchema(ScratchName name, Duration timeout) {
    this.name = name;
    this.timeout = timeout;
  }

  ScratchName name() {
    return name;
  }

  /** Asks, because a reset takes some engines to another schema, and others to none. */
  boolean isCurrent(WireConnection wire) throws IOException {
    return name.is(current(wire));
  }

  private @Nullable String current(WireConnection wire) throws IOException {
    return Answers.firstCell(wire.query("SELECT DATABASE()", timeout));
  }

  /**
   * Moves a connection into the schema, and returns the server's refusal, if any.
   *
   * @throws TargetException if the server accepts, and then does not confirm it
   */
  Answer.@Nullable Failed enter(WireConnection wire) throws IOException {
    if (!name.isAscii()) {
      wire.query("SET NAMES utf8mb4", timeout);
    }
    if (wire.query("USE " + name.quoted(), timeout) instanceof Answer.Failed refusal) {
      return refusal;
    }
    String current = current(wire);
    if (!name.is(current)) {
      throw name.unconfirmed(current);
    }
    return null;
  }

  void mustEnter(WireConnection wire) throws IOException {
    Answer.Failed refusal = enter(wire);
    if (refusal != null) {
      throw new TargetException("cannot use the schema " + name + ": " + refusal.message());
    }
  }

  /** Notes the defaults that {@link #empty} puts back. */
  void rememberDefaults(WireConnection wire) throws IOException {
    collation = readCollation(wire);
  }

  @Nullable String readCollation(WireConnection wire) throws IOException {
    String query =
        "SELECT DEFAULT_COLLATION_NAME FROM information_schema.SCHEMATA"
            + " WHERE SCHEMA_NAME = DATABASE()";
    return Answers.firstCell(wire.query(query, timeout));
  }

  /** Makes this its default collation from now on; false if the server would not. */
  boolean collate(WireConnection wire, String wanted) throws IOException {
    if (!wanted.equalsIgnoreCase(collation)) {
      wire.query("ALTER DATABASE " + name.quoted() + " COLLATE " + wanted, timeout);
      collation = readCollation(wire);
    }
    return wanted.equalsIgnoreCase(collation);
  }

  /** Drops tables or views by name, in one statement; false if the server would not. */
  boolean drop(WireConnection wire, String kind, List<String> names) throws IOException {
    if (names.isEmpty()) {
      return true;
    }
    // A proxy that renames schemas may miss the name in DROP VIEW, and then drops nothing.
    String qualifier = kind.equals("VIEW") ? "" : name.quoted() + ".";
    String list =
        names.stream()
            .map(each -> qualifier + ScratchName.quote(each))
            .collect(Collectors.joining(", "));
    return Answers.succeeded(wire.query("DROP " + kind + " IF EXISTS " + list, timeout));
  }

  List<SchemaObject> contents(WireConnection wire) throws IOException {
    Answer listed = wire.query("SHOW FULL TABLES", timeout);
    if (!((listed instanceof Answer.Rows ? listed : wire.query("SHOW TABLES", timeout))
        instanceof Answer.Rows tables)) {
      throw new TargetException("the server will not list the tables of the schema " + name);
    }
    List<SchemaObject> found = new ArrayList<>();
    for (List<@Nullable String> row : tables.rows()) {
      boolean view = row.size() > 1 && "VIEW".equals(row.get(1));
      found.add(new SchemaObject(view ? "VIEW" : "TABLE", String.valueOf(row.get(0))));
    }
    for (String query : SchemaObject.programQueries("DATABASE()")) {
      found.addAll(SchemaObject.programsIn(wire.query(query, timeout)));
    }
    return found;
  }

  /**
   * Drops all that the server lists. It changes the session's settings.
   *
   * @throws TargetException if something stays
   */
  void empty(WireConnection wire) throws IOException {
    wire.query("SET NAMES utf8mb4", timeout);
    wire.query("SET foreign_key_checks = 0", timeout);
    // An engine may heed foreign keys all the same, and then each pass frees more tables.
    int before = Integer.MAX_VALUE;
    for (List<SchemaObject> left = contents(wire); !left.isEmpty(); left = contents(wire)) {
      if (left.size() >= before) {
        throw new TargetException(
            "cannot drop " + SchemaObject.describe(left) + " from the schema " + name);
      }
      before = left.size();
      for (SchemaObject object : left) {
        drop(wire, object.kind(), List.of(object.name()));
      }
    }
    if (collation != null && !Objects.equals(collation, readCollation(wire))) {
      String restore = "ALTER DATABASE " + name.quoted() + " COLLATE " + collation;
      if (wire.query(restore, timeout) instanceof Answer.Failed failed) {
        throw new TargetException(restore + " failed: " + failed.message());
      }
    }
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
