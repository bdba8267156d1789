package org.numspec.runner.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.numspec.runner.input.SqlTokens;
import org.numspec.runner.input.SqlWords;

/** Finds where a statement starts, and each statement in the body that it may have. */
final class StatementStarts {
  private static final Set<String> BEFORE_STATEMENT =
      SqlWords.setOf("BEGIN NOT ATOMIC WORK LOOP REPEAT ELSE");
  private static final Set<String> BODY_WORDS = SqlWords.setOf("IF CASE LOOP WHILE REPEAT RETURN");

  private final SqlTokens tokens;
  private final List<Integer> starts = new ArrayList<>();

  private StatementStarts(SqlTokens tokens) {
    this.tokens = tokens;
  }

  /** The indices of their first tokens. Blocks, conditions and loops are not among them. */
  static List<Integer> in(SqlTokens tokens) {
    StatementStarts found = new StatementStarts(tokens);
    for (int i = 0; tokens.has(i); ) {
      i = found.read(i);
    }
    return found.starts;
  }

  /** Returns where the next statement may start. */
  private int read(int i) {
    String word = tokens.get(i).word();
    if (tokens.at(i, ";") || BEFORE_STATEMENT.contains(word)) {
      return i + 1;
    }
    if (tokens.at(i + 1, ":")) {
      return i + 2;
    }
    if (word.equals("DECLARE") && tokens.at(i + 2, "HANDLER", "FOR")) {
      return body(i + 4);
    }
    return switch (word) {
      case "IF", "ELSEIF", "CASE", "WHEN" -> past("THEN", i + 1);
      case "WHILE", "FOR" -> past("DO", i + 1);
      default -> {
        starts.add(i);
        yield afterHead(i);
      }
    };
  }

  private int afterHead(int i) {
    if (tokens.at(i, "SET", "STATEMENT")) {
      return past("FOR", i);
    }
    if (!SqlWords.definesProgram(tokens, i)) {
      return past(";", i);
    }
    int object = SqlWords.objectOf(tokens, i);
    return switch (tokens.get(object).word()) {
      case "EVENT" -> past("DO", object);
      case "TRIGGER" -> body(past("EACH", object));
      default -> body(past("(", object) - 1);
    };
  }

  /** The first word that can start a statement, outside parentheses. */
  private int body(int from) {
    int depth = 0;
    int i = from;
    for (; tokens.has(i) && !tokens.at(i, ";"); i++) {
      depth += tokens.at(i, "(") ? 1 : tokens.at(i, ")") ? -1 : 0;
      String word = tokens.get(i).word();
      boolean starts = SqlWords.isVerb(word) || BODY_WORDS.contains(word) || tokens.at(i + 1, ":");
      boolean inType = tokens.at(i - 1, "CHARACTER") || tokens.at(i - 1, "RETURNS");
      if (depth == 0 && starts && !inType) {
        break;
      }
    }
    return i;
  }

  /** Just past a word that is not in a CASE expression, or past the statement if it has none. */
  private int past(String wordOrSign, int from) {
    int cases = 0;
    int i = from;
    for (; tokens.has(i) && !tokens.at(i, ";") && (cases > 0 || !tokens.at(i, wordOrSign)); i++) {
      cases += tokens.at(i, "CASE") ? 1 : tokens.at(i, "END") && cases > 0 ? -1 : 0;
    }
    return i + 1;
  }
}
