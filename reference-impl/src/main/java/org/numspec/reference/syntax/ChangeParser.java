package org.numspec.reference.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.util.Lists;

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
      case "INSERT" -> insert(false);
      case "REPLACE" -> insert(true);
      case "UPDATE" -> update();
      case "DELETE" -> delete();
      default -> loadData();
    };
  }

  private Statement insert(boolean replaces) {
    if (!tokens.accept("LOW_PRIORITY") && !replaces) {
      tokens.accept("HIGH_PRIORITY");
    }
    Change.OnDuplicate onDuplicate = replaces ? Change.OnDuplicate.REPLACE : ignoring();
    tokens.accept("INTO");
    String table = queries.schemaObject();
    List<String> columns = List.of();
    List<List<Optional<Node>>> rows = List.of();
    Query query = null;
    if (tokens.accept("SET")) {
      List<Statement.Setting> settings = tokens.list(this::setting);
      columns = Lists.map(settings, setting -> setting.name().column());
      rows = List.of(Lists.map(settings, Statement.Setting::value));
    } else {
      if (tokens.at("(") && !QueryParser.isInParentheses(tokens)) {
        columns = parenthesised(() -> columnOf(table));
      }
      if (tokens.accept("VALUES") || tokens.accept("VALUE")) {
        rows = tokens.list(this::row);
      } else {
        query = queries.query();
      }
    }
    return new Change.Insert(
        table, onDuplicate, columns, rows, query, replaces ? null : upsert(query == null));
  }

  private Change.OnDuplicate ignoring() {
    return tokens.accept("IGNORE") ? Change.OnDuplicate.IGNORE : Change.OnDuplicate.FAIL;
  }

  private String columnOf(String table) {
    if (tokens.peek(1).key().equals(".") && tokens.peek().text().equals(table)) {
      tokens.next();
      tokens.next();
    }
    return tokens.name();
  }

  private List<Optional<Node>> row() {
    if (tokens.at("ROW") && !tokens.context().has(DefinitionTrait.NEWER_CLAUSES)) {
      throw tokens.syntaxError();
    }
    tokens.accept("ROW");
    return parenthesised(this::value);
  }

  private Change.@Nullable Upsert upsert(boolean mayNameRow) {
    String alias = "";
    List<String> aliasColumns = List.of();
    if (mayNameRow && tokens.at("AS")) {
      if (!tokens.context().has(DefinitionTrait.NEWER_CLAUSES)) {
        throw tokens.syntaxError();
      }
      tokens.next();
      alias = tokens.name();
      aliasColumns = queries.columnNames();
    }
    return tokens.accept("ON", "DUPLICATE", "KEY", "UPDATE")
        ? new Change.Upsert(tokens.list(this::setting), alias, aliasColumns)
        : null;
  }

  private Statement update() {
    tokens.accept("LOW_PRIORITY");
    boolean ignore = tokens.accept("IGNORE");
    Query.TableName table = queries.tableName();
    tokens.expect("SET");
    return new Change.Update(table, ignore, tokens.list(this::setting), queries.filter());
  }

  private Statement delete() {
    tokens.accept("LOW_PRIORITY");
    tokens.accept("QUICK");
    boolean ignore = tokens.accept("IGNORE");
    tokens.expect("FROM");
    return new Change.Delete(queries.tableName(), ignore, queries.filter());
  }

  private Statement loadData() {
    tokens.expect("DATA");
    boolean local = tokens.accept("LOCAL");
    tokens.expect("INFILE");
    String file = tokens.string();
    Change.OnDuplicate onDuplicate =
        tokens.accept("REPLACE") ? Change.OnDuplicate.REPLACE : ignoring();
    tokens.expect("INTO", "TABLE");
    String table = queries.schemaObject();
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
    return new Change.LoadData(
        file, local, onDuplicate, table, fieldEnd, lineEnd, skipped, columns);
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
    if (ColumnParser.atClock(tokens)) {
      ColumnParser.clock(tokens);
      return Optional.of(Formula.NOW);
    }
    boolean isDefault = tokens.at("DEFAULT") && !tokens.peek(1).key().equals("(");
    return isDefault && tokens.accept("DEFAULT")
        ? Optional.empty()
        : Optional.of(expressions.expression());
  }

  private <T> List<T> parenthesised(Supplier<T> item) {
    tokens.expect("(");
    List<T> items = tokens.at(")") ? List.of() : tokens.list(item);
    tokens.expect(")");
    return items;
  }
}
