package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.release.ExpressionTrait;
import org.numspec.reference.release.StatementTrait;
import org.numspec.reference.settings.SqlMode;

/** Parses SELECT and UNION, and the clauses that UPDATE and DELETE share with them. */
final class QueryParser {
  private static final int MAX_NAME_LENGTH = 255;
  private static final Statement.Filter NO_FILTER =
      new Statement.Filter(null, List.of(), 0, Long.MAX_VALUE);

  private final Tokens tokens;
  private final ExpressionParser expressions;

  QueryParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Statement.Query query() {
    List<Statement.Select> parts = new ArrayList<>();
    int distinctParts = 0;
    boolean parenthesised;
    while (true) {
      parenthesised = tokens.accept("(");
      parts.add(select(parenthesised));
      if (parenthesised) {
        tokens.expect(")");
      }
      if (!tokens.accept("UNION")) {
        break;
      }
      if (!tokens.accept("ALL")) {
        tokens.accept("DISTINCT");
        distinctParts = parts.size() + 1;
      }
    }
    Statement.Select first = parts.get(0);
    if (parts.size() > 1) {
      return new Statement.Union(parts, distinctParts, orderAndLimit(null));
    }
    return parenthesised
        ? first
        : new Statement.Select(
            first.distinct(), first.items(), first.table(), orderAndLimit(first.filter().where()));
  }

  Statement.TableName tableName() {
    String name = tokens.name();
    return new Statement.TableName(
        name, tokens.accept("AS") || tokens.atName() ? tokens.name() : name);
  }

  /** For UPDATE and DELETE, whose LIMIT has no offset. */
  Statement.Filter filter() {
    Node where = where();
    List<Statement.Order> order = order();
    long limit = tokens.accept("LIMIT") ? tokens.count() : NO_FILTER.limit();

    return new Statement.Filter(where, order, 0, limit);
  }

  private Statement.Select select(boolean ownsOrder) {
    tokens.expect("SELECT");
    boolean distinct = !tokens.accept("ALL") && tokens.accept("DISTINCT");
    List<Statement.Item> items = new ArrayList<>();
    do {
      if (!items.isEmpty() && tokens.at("*")) {
        throw tokens.syntaxError();
      }
      items.add(item());
    } while (tokens.accept(","));
    if (tokens.at("WHERE") && !tokens.context().has(StatementTrait.WHERE_WITHOUT_FROM)) {
      throw tokens.syntaxError();
    }
    Statement.TableName table =
        tokens.accept("FROM") && !tokens.accept("DUAL") ? tableName() : null;
    Node where = where();
    return new Statement.Select(
        distinct,
        items,
        table,
        ownsOrder
            ? orderAndLimit(where)
            : new Statement.Filter(where, List.of(), 0, NO_FILTER.limit()));
  }

  private Statement.Item item() {
    if (tokens.accept("*")) {
      return new Statement.Item(null, "");
    }
    if (tokens.peek(1).key().equals(".") && tokens.peek(2).key().equals("*")) {
      String table = tokens.name();
      tokens.expect(".", "*");
      return new Statement.Item(null, table);
    }
    Token first = tokens.peek();
    Node node = expressions.expression();
    // Under IGNORE_SPACE, a word is read together with the blanks after it.
    String written =
        tokens.textFrom(first)
            + (tokens.context().has(SqlMode.IGNORE_SPACE) ? tokens.blanksAfterWord() : "");
    if (tokens.accept("AS") || tokens.atName() || tokens.peek().type() == Token.Type.STRING) {
      return new Statement.Item(
          node, tokens.peek().type() == Token.Type.STRING ? tokens.string() : tokens.name());
    }
    String name = implicitName(node, first, written).stripLeading();
    return new Statement.Item(node, name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)));
  }

  /** Columns and most literals name themselves, whatever parentheses are around them. */
  private String implicitName(Node node, Token first, String written) {
    if (node instanceof Node.Name name) {
      return name.column();
    }
    if (!(node instanceof Node.Literal literal)) {
      return written;
    }
    return switch (literal.form()) {
      case INTEGER, DECIMAL, FLOAT -> literal.text();
      // Of adjacent strings, only the first counts.
      case STRING -> first.type() == Token.Type.STRING ? first.text() : literal.text();
      case TRUE, FALSE ->
          tokens.context().has(ExpressionTrait.STANDARD_PREDICATE_TEXT)
              ? written
              : literal.form().name();
      case NULL -> "NULL";
      default -> written;
    };
  }

  private @Nullable Node where() {
    return tokens.accept("WHERE") ? expressions.expression() : null;
  }

  private Statement.Filter orderAndLimit(@Nullable Node where) {
    return limit(where, order());
  }

  private List<Statement.Order> order() {
    return tokens.accept("ORDER", "BY") ? tokens.list(this::orderKey) : List.of();
  }

  Statement.Filter limit(@Nullable Node where, List<Statement.Order> order) {
    if (!tokens.accept("LIMIT")) {
      return new Statement.Filter(where, order, 0, NO_FILTER.limit());
    }
    long first = tokens.count();
    if (tokens.accept(",")) {
      return new Statement.Filter(where, order, first, tokens.count());
    }
    return new Statement.Filter(where, order, tokens.accept("OFFSET") ? tokens.count() : 0, first);
  }

  private Statement.Order orderKey() {
    return new Statement.Order(
        expressions.expression(), !tokens.accept("ASC") && tokens.accept("DESC"));
  }
}
