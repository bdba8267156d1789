package org.numspec.reference.syntax;

import java.util.List;
import java.util.Set;
import org.numspec.reference.diagnostics.QueryCondition;

/** Parses CREATE VIEW and DROP VIEW. */
final class ViewParser {
  /** VIEW comes no later than this, after OR REPLACE, ALGORITHM, DEFINER and SQL SECURITY. */
  private static final int LONGEST_PREAMBLE = 16;

  private static final Set<String> AFTER_CREATE =
      Set.of("VIEW", "OR", "ALGORITHM", "DEFINER", "SQL");
  private static final Set<String> OTHER_OBJECTS =
      Set.of("TRIGGER", "PROCEDURE", "FUNCTION", "EVENT");

  private static final Set<String> VARIABLE_MARKS = Set.of("@", "@@", "?");

  private final Tokens tokens;
  private final QueryParser queries;

  ViewParser(Tokens tokens, QueryParser queries) {
    this.tokens = tokens;
    this.queries = queries;
  }

  /** Whether the statement that starts here is about a view. */
  static boolean isNext(Tokens tokens) {
    if (tokens.at("DROP")) {
      return tokens.peek(1).key().equals("VIEW");
    }
    if (!tokens.at("CREATE") || !AFTER_CREATE.contains(tokens.peek(1).key())) {
      return false;
    }
    for (int i = 1; i <= LONGEST_PREAMBLE && !OTHER_OBJECTS.contains(tokens.peek(i).key()); i++) {
      if (tokens.peek(i).key().equals("VIEW")) {
        return true;
      }
    }
    return false;
  }

  ViewStatement statement() {
    return tokens.accept("DROP", "VIEW") ? drop() : create();
  }

  private ViewStatement drop() {
    boolean ifExists = tokens.accept("IF", "EXISTS");
    List<String> names = tokens.list(queries::schemaObject);
    if (!tokens.accept("RESTRICT")) {
      tokens.accept("CASCADE");
    }
    return new ViewStatement.Drop(names, ifExists);
  }

  private ViewStatement create() {
    tokens.expect("CREATE");
    boolean replace = tokens.accept("OR", "REPLACE");
    boolean materialised = tokens.accept("ALGORITHM", "=", "TEMPTABLE");
    boolean merged = tokens.accept("ALGORITHM", "=", "MERGE");
    tokens.accept("ALGORITHM", "=", "UNDEFINED");
    if (tokens.accept("DEFINER", "=")) {
      // Accounts are not modelled: the definer is taken to exist and to have every right.
      while (!tokens.at("SQL") && !tokens.at("VIEW") && !tokens.atEnd()) {
        tokens.next();
      }
    }
    if (tokens.accept("SQL", "SECURITY") && !tokens.accept("DEFINER")) {
      tokens.expect("INVOKER");
    }
    tokens.expect("VIEW");
    String name = queries.schemaObject();
    List<String> columns = queries.columnNames();
    tokens.expect("AS");
    for (int i = 0; tokens.peek(i).type() != Token.Type.END; i++) {
      if (VARIABLE_MARKS.contains(tokens.peek(i).key())) {
        throw QueryCondition.VARIABLE_IN_VIEW.error();
      }
    }
    return new ViewStatement.Create(name, replace, materialised, merged, columns, queries.query());
  }
}
