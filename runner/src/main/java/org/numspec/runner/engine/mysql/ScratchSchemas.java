package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.ExitHook;
import org.numspec.runner.engine.support.SchemaObject;
import org.numspec.runner.engine.support.ScratchName;

/**
 * The schemas that one target may change on its server: those whose CREATE succeeded here, or else
 * the one that was lent and found empty. So other people's are safe whatever their names.
 */
final class ScratchSchemas {
  private static final int SCHEMA_EXISTS = 1007;

  private final Duration timeout;
  private final Set<ScratchSchema> held = new HashSet<>();
  private volatile @Nullable ScratchSchema lent;
  private boolean closed;

  ScratchSchemas(Duration timeout) {
    this.timeout = timeout;
  }

  /** Takes the schema that the connection is in for all sessions, unless it holds something. */
  synchronized void borrow(WireConnection wire, ScratchSchema schema) throws IOException {
    SchemaObject.requireNone(schema.contents(wire), schema.name());
    schema.rememberDefaults(wire);
    lent = schema;
    held.add(schema);
  }

  boolean isLent() {
    return lent != null;
  }

  /** Moves the connection into a new schema, or into the lent one. */
  ScratchSchema take(WireConnection wire) throws IOException {
    ScratchSchema schema = lent;
    if (schema != null) {
      schema.mustEnter(wire);
      return schema;
    }
    schema = create(wire);
    schema.mustEnter(wire);
    return schema;
  }

  /** Synchronized, so that Ctrl-C cannot miss a schema that is being made. */
  private synchronized ScratchSchema create(WireConnection wire) throws IOException {
    for (int attempt = 0; attempt < ScratchName.ATTEMPTS; attempt++) {
      if (closed) {
        throw ExitHook.interrupted();
      }
      ScratchName name = ScratchName.random();
      if (!(wire.query("CREATE DATABASE " + name, timeout) instanceof Answer.Failed failed)) {
        ScratchSchema schema = new ScratchSchema(name, timeout);
        // A server that lost its data in a restart may give a name out twice.
        if (held.stream().noneMatch(each -> each.name().is(name.toString()))) {
          held.add(schema);
          return schema;
        }
      } else if (failed.code() != SCHEMA_EXISTS) {
        throw new TargetException(
            "cannot create a scratch schema: " + failed.message() + "; " + ScratchName.LEND_ONE);
      }
    }
    throw new TargetException(
        "every scratch schema name is taken; drop those from ns00 to ns9z that killed runs left");
  }

  /** Drops a schema that was made here, or empties the lent one. */
  synchronized void giveBack(WireConnection wire, ScratchSchema schema) throws IOException {
    if (schema.equals(lent)) {
      schema.mustEnter(wire);
      schema.empty(wire);
    } else if (held.contains(schema)) {
      String drop = "DROP DATABASE IF EXISTS " + schema;
      if (wire.query(drop, timeout) instanceof Answer.Failed failed) {
        throw new TargetException("cannot drop a scratch schema: " + failed.message());
      }
      held.remove(schema);
    }
  }

  /** Ends all creating, and returns the schemas that are still to be given back. */
  synchronized List<ScratchSchema> close() {
    closed = true;
    return List.copyOf(held);
  }
}
