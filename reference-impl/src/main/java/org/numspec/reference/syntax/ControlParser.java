package org.numspec.reference.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import org.numspec.reference.diagnostics.StatementCondition;

/** Parses the statements about transactions and locks. */
final class ControlParser {
  private final Tokens tokens;
  private final QueryParser queries;

  ControlParser(Tokens tokens, QueryParser queries) {
    this.tokens = tokens;
    this.queries = queries;
  }

  Statement statement() {
    String verb = tokens.next().key();
    return switch (verb) {
      case "BEGIN" -> {
        tokens.accept("WORK");
        yield new Control.Begin(false);
      }
      case "START" -> start();
      case "COMMIT", "ROLLBACK" -> end(verb.equals("COMMIT"));
      case "SAVEPOINT" -> new Control.Savepoint(tokens.name());
      case "RELEASE" -> {
        tokens.expect("SAVEPOINT");
        yield new Control.ReleaseSavepoint(tokens.name());
      }
      default -> {
        if (!tokens.accept("TABLE")) {
          tokens.expect("TABLES");
        }
        yield new Control.Lock(verb.equals("LOCK") ? locks() : Map.of());
      }
    };
  }

  private Statement start() {
    tokens.expect("TRANSACTION");
    if (tokens.accept("WITH", "CONSISTENT", "SNAPSHOT") || tokens.accept("READ", "WRITE")) {
      return new Control.Begin(false);
    }
    return new Control.Begin(tokens.accept("READ", "ONLY"));
  }

  private Statement end(boolean commits) {
    tokens.accept("WORK");
    if (!commits && tokens.accept("TO")) {
      tokens.accept("SAVEPOINT");
      return new Control.RollBackTo(tokens.name());
    }
    boolean chained = !tokens.accept("AND", "NO", "CHAIN") && tokens.accept("AND", "CHAIN");
    tokens.accept("NO", "RELEASE");
    return new Control.End(commits, chained);
  }

  private Map<String, Boolean> locks() {
    Map<String, Boolean> locks = new LinkedHashMap<>();
    do {
      String table = queries.schemaObject();
      boolean writes = tokens.accept("WRITE");
      if (!writes) {
        tokens.expect("READ");
        tokens.accept("LOCAL");
      }
      if (locks.put(table, writes) != null) {
        throw StatementCondition.TABLE_TWICE.error(table);
      }
    } while (tokens.accept(","));
    return locks;
  }
}
