package org.numspec.runner.guard;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.input.SqlTokens;
import org.numspec.runner.input.SqlWords;

/**
 * USE, or the CREATE, ALTER or DROP of a database.
 *
 * @param name empty for the current database
 * @param conditional whether it has IF EXISTS or IF NOT EXISTS
 * @param charset its CHARACTER SET and COLLATE clauses, each after a space
 */
record DatabaseStatement(Verb verb, String name, boolean conditional, String charset) {
  private static final Set<String> OPTIONS = SqlWords.setOf("DEFAULT CHARACTER CHARSET COLLATE");

  enum Verb {
    USE,
    CREATE,
    ALTER,
    DROP
  }

  /** Null for any other statement, and for one with more to it than this record holds. */
  static @Nullable DatabaseStatement parse(SqlTokens tokens) {
    String word = tokens.get(0).word();
    if (word.equals("USE")) {
      boolean named = tokens.get(1).isName() || tokens.get(1).isString();
      return named && !tokens.has(2)
          ? new DatabaseStatement(Verb.USE, tokens.name(1), false, "")
          : null;
    }
    if (!word.equals("CREATE") && !word.equals("ALTER") && !word.equals("DROP")) {
      return null;
    }
    if (!tokens.at(1, "DATABASE") && !tokens.at(1, "SCHEMA")) {
      return null;
    }
    Verb verb = Verb.valueOf(word);
    int at = tokens.at(2, "IF", "EXISTS") ? 4 : tokens.at(2, "IF", "NOT", "EXISTS") ? 5 : 2;
    boolean current = verb == Verb.ALTER && OPTIONS.contains(tokens.get(at).word());
    String charset = charset(tokens, current ? at : at + 1, verb == Verb.CREATE);
    return charset == null || !tokens.get(at).isName() || tokens.name(at).isEmpty()
        ? null
        : new DatabaseStatement(verb, current ? "" : tokens.name(at), at > 2, charset);
  }

  private static @Nullable String charset(SqlTokens tokens, int from, boolean creates) {
    StringBuilder clauses = new StringBuilder();
    for (int i = from; tokens.has(i); i++) {
      i += tokens.at(i, "DEFAULT") ? 1 : 0;
      String option = tokens.get(i).word();
      i += tokens.at(i, "CHARACTER", "SET") ? 2 : 1;
      i += tokens.at(i, "=") ? 1 : 0;
      if (OPTIONS.contains(option) && tokens.name(i).matches("\\w+")) {
        clauses.append(option.equals("COLLATE") ? " COLLATE " : " CHARACTER SET ");
        clauses.append(tokens.name(i));
      } else if (!creates || !(option.equals("ENCRYPTION") || option.equals("COMMENT"))) {
        return null;
      }
    }
    return clauses.toString();
  }
}
