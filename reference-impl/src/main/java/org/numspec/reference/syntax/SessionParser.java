package org.numspec.reference.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.SystemVariable;

/** Parses SET, DO, SELECT ... INTO, SHOW WARNINGS and the statements of prepared statements. */
final class SessionParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final QueryParser queries;

  SessionParser(Tokens tokens, ExpressionParser expressions, QueryParser queries) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.queries = queries;
  }

  /** The statement, or null if it is none of these. */
  @Nullable Statement statement() {
    if (tokens.accept("SET")) {
      return new SessionStatement.SetVariables(tokens.list(this::assignment));
    }
    if (tokens.accept("DO")) {
      return new SessionStatement.Do(tokens.list(this::namedValue));
    }
    if (tokens.accept("PREPARE")) {
      return prepare();
    }
    if (tokens.accept("EXECUTE")) {
      String name = tokens.name();
      return new SessionStatement.Execute(name, tokens.accept("USING") ? variables() : List.of());
    }
    if (tokens.accept("DEALLOCATE", "PREPARE") || tokens.accept("DROP", "PREPARE")) {
      return new SessionStatement.Deallocate(tokens.name());
    }
    boolean errors = tokens.accept("SHOW", "ERRORS");
    if (errors || tokens.accept("SHOW", "WARNINGS")) {
      Query.Filter limit = queries.limit(null, List.of());
      return new SessionStatement.ShowWarnings(errors, limit.offset(), limit.limit());
    }
    return null;
  }

  /** A query, with the INTO clause that may stand before the FROM of a plain one, or last. */
  Statement query() {
    int depth = 0;
    boolean plain = true;
    for (int at = 0; tokens.peek(at).type() != Token.Type.END; at++) {
      switch (tokens.peek(at).key()) {
        case "(" -> depth++;
        case ")" -> depth--;
        case "FROM", "UNION" -> plain &= depth > 0;
        case "INTO" -> {
          if (depth == 0 && tokens.peek(at + 1).key().equals("@")) {
            return into(at, plain);
          }
        }
        default -> {}
      }
    }
    return queries.query();
  }

  private Statement into(int at, boolean beforeFrom) {
    Token into = tokens.peek(at);
    List<String> variables =
        tokens.cut(
            at,
            () -> {
              tokens.expect("INTO");
              return variables();
            });
    Token after = tokens.peek(at);
    boolean last = after.type() == Token.Type.END || after.key().equals(";");
    Query query = queries.query();
    if (!last && !(beforeFrom && after.key().equals("FROM") && query instanceof Query.Select)) {
      throw tokens.unsupported("INTO in this place", into);
    }
    return new SessionStatement.SelectInto(query, variables);
  }

  /** Some warnings quote the value's text as its name. */
  private Node namedValue() {
    Token first = tokens.peek();
    Node value = expressions.expression();
    return value instanceof Node.Cast cast ? cast.named(tokens.textFrom(first)) : value;
  }

  private Statement prepare() {
    String name = tokens.name();
    tokens.expect("FROM");
    return new SessionStatement.Prepare(
        name,
        tokens.at("@")
            ? new Node.UserVariable(VariableParser.user(tokens), null)
            : new Node.Literal(Node.Form.STRING, tokens.string()));
  }

  private List<String> variables() {
    return tokens.list(
        () -> {
          if (!tokens.at("@") && !tokens.atName()) {
            throw tokens.syntaxError();
          }
          return VariableParser.user(tokens);
        });
  }

  private SessionStatement.Assignment assignment() {
    if (tokens.at("@")) {
      String name = VariableParser.user(tokens);
      equalsSign();
      return new SessionStatement.ToUserVariable(name, expressions.expression());
    }
    if (tokens.accept("NAMES")) {
      return new SessionStatement.Names(word(), tokens.accept("COLLATE") ? word() : null);
    }
    boolean prefixed = tokens.accept("@@");
    if ((tokens.accept("SESSION") || tokens.accept("LOCAL")) && prefixed) {
      tokens.expect(".");
    }
    SystemVariable variable = VariableParser.system(tokens);
    equalsSign();
    if (tokens.accept("ON")) {
      return new SessionStatement.ToSystemVariable(
          variable, Optional.of(new Node.Literal(Node.Form.STRING, "ON")));
    }
    return new SessionStatement.ToSystemVariable(
        variable,
        tokens.accept("DEFAULT") ? Optional.empty() : Optional.of(expressions.expression()));
  }

  private void equalsSign() {
    if (!tokens.accept(":=")) {
      tokens.expect("=");
    }
  }

  private String word() {
    return tokens.atName() ? tokens.name() : tokens.string();
  }
}
