package org.numspec.reference.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Parses the statements that change rows. */
final class ChangeParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final QueryParser queries;

  ChangeParser(Tokens tokens, ExpressionParser expressions, QueryParser queries) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.queries = queries;
  }

  Statement statement() {
    return switch (tokens.next().key()) {
      case "INSERT" -> insert();
      case "UPDATE" -> update();
      case "DELETE" -> delete();
      default -> loadData();
    };
  }

  private Statement insert() {
    boolean ignore = tokens.accept("IGNORE");
    tokens.accept("INTO");
    String table = tokens.name();
    if (tokens.accept("SET")) {
      List<Statement.Setting> settings = tokens.list(this::setting);
      return new Change.Insert(
          table,
          ignore,
          settings.stream().map(setting -> setting.name().column()).toList(),
          List.of(settings.stream().map(Statement.Setting::value).toList()),
          null);
    }
    List<String> columns =
        tokens.at("(") && !tokens.peek(1).key().equals("SELECT")
            ? parenthesised(tokens::name)
            : List.of();
    if (tokens.accept("VALUES") || tokens.accept("VALUE")) {
      return new Change.Insert(
          table, ignore, columns, tokens.list(() -> parenthesised(this::value)), null);
    }
    return new Change.Insert(table, ignore, columns, List.of(), queries.query());
  }

  private Statement update() {
    boolean ignore = tokens.accept("IGNORE");
    Query.TableName table = queries.tableName();
    tokens.expect("SET");
    return new Change.Update(table, ignore, tokens.list(this::setting), queries.filter());
  }

  private Statement delete() {
    boolean ignore = tokens.accept("IGNORE");
    tokens.expect("FROM");
    return new Change.Delete(queries.tableName(), ignore, queries.filter());
  }

  private Statement loadData() {
    tokens.expect("DATA");
    boolean local = tokens.accept("LOCAL");
    tokens.expect("INFILE");
    String file = tokens.string();
    boolean ignore = tokens.accept("IGNORE");
    tokens.expect("INTO", "TABLE");
    String table = tokens.name();
    String fieldEnd = tokens.accept("FIELDS") || tokens.accept("COLUMNS") ? terminator() : "\t";
    String lineEnd = tokens.accept("LINES") ? terminator() : "\n";
    long skipped = 0;
    if (tokens.accept("IGNORE")) {
      skipped = tokens.count();
      if (!tokens.accept("ROWS")) {
        tokens.expect("LINES");
      }
    }
    List<String> columns = tokens.at("(") ? parenthesised(tokens::name) : List.of();
    return new Change.LoadData(file, local, ignore, table, fieldEnd, lineEnd, skipped, columns);
  }

  private String terminator() {
    tokens.expect("TERMINATED", "BY");
    Token token = tokens.peek();
    String text = tokens.string();
    if (text.isEmpty()) {
      throw tokens.unsupported("an empty terminator", token);
    }
    return text;
  }

  private Statement.Setting setting() {
    String first = tokens.name();
    Node.Name name =
        tokens.accept(".") ? new Node.Name(first, tokens.name()) : new Node.Name(null, first);
    if (!tokens.accept(":=")) {
      tokens.expect("=");
    }
    return new Statement.Setting(name, value());
  }

  private Optional<Node> value() {
    return tokens.accept("DEFAULT") ? Optional.empty() : Optional.of(expressions.expression());
  }

  private <T> List<T> parenthesised(Supplier<T> item) {
    tokens.expect("(");
    List<T> items = tokens.at(")") ? List.of() : tokens.list(item);
    tokens.expect(")");
    return items;
  }
}
