package org.numspec.reference.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;

/** Parses one statement. */
public final class StatementParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  private StatementParser(Tokens tokens) {
    this.tokens = tokens;
    this.expressions = new ExpressionParser(tokens);
  }

  public static Statement parse(String sql, Context context) {
    if (sql.length() > Limits.STATEMENT_LENGTH) {
      throw new UnsupportedSql(
          "a statement longer than " + Limits.STATEMENT_LENGTH + " characters");
    }
    Tokens tokens = new Tokens(sql, context);
    if (tokens.atEnd()) {
      throw ExpressionCondition.EMPTY_QUERY.error();
    }
    Statement statement = new StatementParser(tokens).statement();
    tokens.accept(";");
    if (!tokens.atEnd()) {
      throw tokens.at(")") ? tokens.syntaxError() : tokens.unexpected();
    }
    return statement;
  }

  private Statement statement() {
    QueryParser queries = new QueryParser(tokens, expressions);
    if (ViewParser.isNext(tokens)) {
      return new ViewParser(tokens, queries).statement();
    }
    return switch (tokens.peek().key()) {
      case "SELECT", "WITH", "(" -> queries.query();
      case "SET" -> set();
      case "SHOW", "DESCRIBE", "DESC" -> show();
      case "CREATE", "DROP", "ALTER" -> new DefinitionParser(tokens, expressions).statement();
      case "INSERT", "UPDATE", "DELETE", "LOAD" ->
          new ChangeParser(tokens, expressions, queries).statement();
      default -> throw tokens.unexpected();
    };
  }

  private Statement set() {
    tokens.expect("SET");
    return new Statement.SetVariables(tokens.list(this::variableSetting));
  }

  private Statement.Setting variableSetting() {
    boolean prefixed = tokens.accept("@@");
    if ((tokens.accept("SESSION") || tokens.accept("LOCAL")) && prefixed) {
      tokens.expect(".");
    }
    Token token = tokens.peek();
    String name = tokens.name().toLowerCase(Locale.ROOT);
    if (!name.equals("sql_mode") && !name.equals("div_precision_increment")) {
      throw tokens.unsupported("SET " + token.text(), token);
    }
    if (!tokens.accept(":=")) {
      tokens.expect("=");
    }
    return new Statement.Setting(
        new Node.Name(null, name),
        tokens.accept("DEFAULT") ? Optional.empty() : Optional.of(expressions.expression()));
  }

  private Statement show() {
    if (tokens.accept("SHOW", "WARNINGS")) {
      Query.Filter limit = new QueryParser(tokens, expressions).limit(null, List.of());
      return new Statement.ShowWarnings(limit.offset(), limit.limit());
    }
    if (!tokens.accept("SHOW")) {
      tokens.next();
    } else if (!((tokens.accept("COLUMNS") || tokens.accept("FIELDS"))
        && (tokens.accept("FROM") || tokens.accept("IN")))) {
      throw tokens.unexpected();
    }
    return new Definition.ShowColumns(tokens.name());
  }
}
