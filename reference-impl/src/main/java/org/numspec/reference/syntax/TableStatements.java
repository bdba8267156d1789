package org.numspec.reference.syntax;

import org.jspecify.annotations.Nullable;

/** Chooses the parser for a statement that defines tables or changes their rows. */
final class TableStatements {
  private TableStatements() {}

  /** The statement, or null if its first word starts none of these. */
  static @Nullable Statement parse(
      Tokens tokens, ExpressionParser expressions, QueryParser queries) {
    return switch (tokens.peek().key()) {
      case "CREATE",
          "DROP",
          "ALTER",
          "RENAME",
          "TRUNCATE",
          "ANALYZE",
          "USE",
          "SHOW",
          "DESCRIBE",
          "DESC" ->
          new DefinitionParser(tokens, expressions, queries).statement();
      case "INSERT", "REPLACE", "UPDATE", "DELETE", "LOAD" ->
          new ChangeParser(tokens, expressions, queries).statement();
      case "BEGIN", "START", "COMMIT", "ROLLBACK", "SAVEPOINT", "RELEASE", "LOCK", "UNLOCK" ->
          new ControlParser(tokens, queries).statement();
      default -> null;
    };
  }
}
