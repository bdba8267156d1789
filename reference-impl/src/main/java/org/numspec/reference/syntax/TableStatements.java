package org.numspec.reference.syntax;

import org.jspecify.annotations.Nullable;

/** Chooses the parser for a statement that defines tables or changes their rows. */
final class TableStatements {
  private TableStatements() {}

  /** The statement, or null if its first word starts none of these. */
  static @Nullable Statement parse(
      Tokens tokens, ExpressionParser expressions, QueryParser queries) {
    return switch (tokens.peek().key()) {
      case "CREATE", "DROP", "ALTER" -> new DefinitionParser(tokens, expressions).statement();
      case "INSERT", "UPDATE", "DELETE", "LOAD" ->
          new ChangeParser(tokens, expressions, queries).statement();
      case "SHOW", "DESCRIBE", "DESC" -> show(tokens);
      default -> null;
    };
  }

  private static Statement show(Tokens tokens) {
    if (!tokens.accept("SHOW")) {
      tokens.next();
    } else if (!((tokens.accept("COLUMNS") || tokens.accept("FIELDS"))
        && (tokens.accept("FROM") || tokens.accept("IN")))) {
      throw tokens.unexpected();
    }
    return new Definition.ShowColumns(tokens.name());
  }
}
