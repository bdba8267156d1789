package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.release.SyntaxTrait;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.text.Bytes;

/** Parses SELECT and UNION, and the clauses that UPDATE and DELETE share with them. */
final class QueryParser {
  private static final int MAX_NAME_LENGTH = 255;
  private static final Set<String> AFTER_PART = Set.of(")", "UNION", "ORDER", "LIMIT");
  private static final Query.Filter NO_FILTER = Query.Filter.NONE;

  private final Tokens tokens;
  private final ExpressionParser expressions;

  QueryParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** Whether a query starts so many tokens ahead. */
  static boolean startsAt(Tokens tokens, int ahead) {
    String key = tokens.peek(ahead).key();
    return key.equals("SELECT") || key.equals("WITH");
  }

  /** Whether the parenthesis that comes next holds a query and nothing else. */
  static boolean isInParentheses(Tokens tokens) {
    int opened = 0;
    while (opened <= Limits.NESTING && tokens.peek(opened).key().equals("(")) {
      opened++;
    }
    if (opened == 0 || !startsAt(tokens, opened)) {
      return false;
    }
    int depth = opened;
    for (int i = opened; opened > 1 && tokens.peek(i).type() != Token.Type.END; i++) {
      String key = tokens.peek(i).key();
      depth += key.equals("(") ? 1 : key.equals(")") ? -1 : 0;
      if (depth < opened) {
        opened = depth;
        if (!AFTER_PART.contains(tokens.peek(i + 1).key())) {
          return false;
        }
      }
    }
    return true;
  }

  /** A query with its parentheses. */
  Query subquery() {
    tokens.expect("(");
    Query query = expressions.nested(this::query);
    tokens.expect(")");
    return query;
  }

  Query query() {
    if (!tokens.at("WITH")) {
      return union();
    }
    boolean first = tokens.peek().start() == 0;
    if (!tokens.context().has(QueryTrait.COMMON_TABLE_EXPRESSIONS)) {
      // The old grammar takes a statement's first word, and stops at the next.
      if (first) {
        tokens.next();
      }
      throw first ? tokens.syntaxError() : tokens.unexpected();
    }
    tokens.next();
    return new Query.With(tokens.list(this::commonTable), union());
  }

  private Query.Derived commonTable() {
    String name = tokens.name();
    List<String> columns = columnNames();
    tokens.expect("AS");
    return new Query.Derived(subquery(), name, columns);
  }

  private Query union() {
    boolean parenthesised = tokens.at("(");
    Query first = part();
    if (!tokens.at("UNION")) {
      boolean filtered = tokens.at("ORDER") || tokens.at("LIMIT");
      Query.Filter filter = filtered ? orderAndLimit(first.filter().where()) : null;
      skipLocking();
      if (filter == null) {
        return first;
      }
      return parenthesised ? reordered(first, filter) : ((Query.Select) first).with(filter);
    }
    List<Query> parts = new ArrayList<>(List.of(first));
    int distinctParts = 0;
    while (tokens.accept("UNION")) {
      if (!tokens.accept("ALL")) {
        tokens.accept("DISTINCT");
        distinctParts = parts.size() + 1;
      }
      parts.add(part());
    }
    return new Query.Union(parts, distinctParts, orderAndLimit(null));
  }

  private Query part() {
    if (!tokens.at("(")) {
      return select();
    }
    Token first = tokens.peek();
    Query inner = subquery();
    if (!(inner instanceof Query.Select)
        && !tokens.at(")")
        && !tokens.context().has(QueryTrait.COMMON_TABLE_EXPRESSIONS)) {
      throw tokens.unsupported("a UNION in parentheses", first);
    }
    return inner;
  }

  /** A query in parentheses with the ORDER BY and LIMIT that follow them. */
  private Query reordered(Query inner, Query.Filter outer) {
    if (outer.order().isEmpty() && !outer.hasLimit()) {
      return inner;
    }
    Query.Filter own = inner.filter();
    if (own.hasLimit() && !outer.order().isEmpty()) {
      return new Query.Union(List.of(inner), 0, outer);
    }
    Query.Filter both =
        new Query.Filter(
            own.where(),
            outer.order().isEmpty() ? own.order() : outer.order(),
            outer.offset(),
            outer.limit());
    if (own.hasLimit() || inner instanceof Query.With) {
      throw tokens.unsupported("this ORDER BY or LIMIT after parentheses", tokens.peek());
    }
    return inner instanceof Query.Union union
        ? new Query.Union(union.parts(), union.distinctParts(), both)
        : ((Query.Select) inner).with(both);
  }

  /** With one session, a lock changes nothing. */
  private void skipLocking() {
    if (tokens.at("FOR")) {
      tokens.expect("FOR", "UPDATE");
    } else if (tokens.at("LOCK")) {
      tokens.expect("LOCK", "IN", "SHARE", "MODE");
    }
  }

  /** The name of a table or view, which may be qualified by the one schema. */
  String schemaObject() {
    Token first = tokens.peek();
    String name = tokens.name();
    if (!tokens.accept(".")) {
      return name;
    }
    if (!name.equals("test")) {
      throw tokens.unsupported("schema " + name, first);
    }
    return tokens.name();
  }

  /** The names in parentheses that may follow a view's or a derived table's. */
  List<String> columnNames() {
    if (!tokens.accept("(")) {
      return List.of();
    }
    List<String> names = tokens.list(tokens::name);
    tokens.expect(")");
    return names;
  }

  Query.TableName tableName() {
    String name = schemaObject();
    return new Query.TableName(name, tokens.accept("AS") || tokens.atName() ? tokens.name() : name);
  }

  /** For UPDATE and DELETE, whose LIMIT has no offset. */
  Query.Filter filter() {
    Node where = where();
    List<Query.Order> order = order();
    long limit = tokens.accept("LIMIT") ? tokens.count() : NO_FILTER.limit();

    return new Query.Filter(where, order, 0, limit);
  }

  private Query.Select select() {
    tokens.expect("SELECT");
    boolean distinct = tokens.peek().type() == Token.Type.WORD && options();
    List<Query.Item> items = items();
    if (tokens.atEnd()) {
      return new Query.Select(distinct, items, null, List.of(), null, NO_FILTER);
    }
    if ((tokens.at("WHERE") || tokens.at("GROUP") || tokens.at("HAVING"))
        && !tokens.context().has(SyntaxTrait.WHERE_WITHOUT_FROM)) {
      throw tokens.syntaxError();
    }
    Query.From from =
        tokens.accept("FROM") && !tokens.accept("DUAL")
            ? new FromParser(tokens, expressions, this).list()
            : null;
    Node where = where();
    List<Query.Order> groups =
        tokens.accept("GROUP", "BY") ? tokens.list(this::groupKey) : List.of();
    Node having = tokens.accept("HAVING") ? expressions.expression() : null;
    return new Query.Select(
        distinct,
        items,
        from,
        groups,
        having,
        where == null ? NO_FILTER : new Query.Filter(where, List.of(), 0, NO_FILTER.limit()));
  }

  private List<Query.Item> items() {
    Query.Item first = item();
    if (!tokens.at(",")) {
      return List.of(first);
    }
    List<Query.Item> items = new ArrayList<>(List.of(first));
    while (tokens.accept(",")) {
      if (tokens.at("*")) {
        throw tokens.syntaxError();
      }
      items.add(item());
    }
    return items;
  }

  /** Takes the words that may come before the select list, and tells whether one is DISTINCT. */
  private boolean options() {
    skipOptions();
    boolean distinct =
        !tokens.accept("ALL") && (tokens.accept("DISTINCT") || tokens.accept("DISTINCTROW"));
    skipOptions();
    return distinct;
  }

  private void skipOptions() {
    while (tokens.peek().key().startsWith("SQL_") || tokens.at("STRAIGHT_JOIN")) {
      if (tokens.at("SQL_CACHE") || tokens.at("SQL_BUFFER_RESULT")) {
        throw tokens.unexpected();
      }
      if (tokens.accept("SQL_NO_CACHE")) {
        tokens.context().warn(QueryCondition.NO_CACHE_DEPRECATED);
      } else if (!tokens.accept("STRAIGHT_JOIN")) {
        return;
      }
    }
  }

  private Query.Order groupKey() {
    Node key = expressions.expression();
    if (tokens.at("ASC") || tokens.at("DESC")) {
      throw tokens.context().has(QueryTrait.GROUP_BY_SORTS)
          ? tokens.unsupported("a direction in GROUP BY", tokens.peek())
          : tokens.syntaxError();
    }
    return new Query.Order(key, false);
  }

  private Query.Item item() {
    if (tokens.accept("*")) {
      return new Query.Item(null, "", false);
    }
    boolean qualified = tokens.peek(1).initial() == '.';
    if (qualified && tokens.peek(3).key().equals(".") && tokens.peek(4).key().equals("*")) {
      String table = schemaObject();
      tokens.expect(".", "*");
      return new Query.Item(null, table, false);
    }
    if (qualified && tokens.peek(2).key().equals("*")) {
      String table = tokens.name();
      tokens.expect(".", "*");
      return new Query.Item(null, table, false);
    }
    Token first = tokens.peek();
    Node node = expressions.expression();
    if (tokens.accept("AS") || tokens.atName() || tokens.peek().type() == Token.Type.STRING) {
      return new Query.Item(
          node, tokens.peek().type() == Token.Type.STRING ? tokens.string() : tokens.name(), true);
    }
    String written = tokens.textFrom(first);
    if (tokens.context().has(SqlMode.IGNORE_SPACE)) {
      // A word is then read together with the blanks after it.
      written += tokens.blanksAfterWord();
    }
    String name = implicitName(node, first, written);
    // A name is utf8mb3, as a message is.
    name = (tokens.areAscii() ? name : Bytes.inMessage(Bytes.encode(name))).stripLeading();
    return new Query.Item(node, name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)), false);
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
      case STRING ->
          first.type() == Token.Type.STRING
              ? first.text()
              : literal.introducer() == null
                  ? literal.text()
                  : Bytes.decode(literal.introducer().fromOwnBytes(Bytes.encode(literal.text())));
      case TRUE, FALSE ->
          tokens.context().has(ConditionTrait.STANDARD_PREDICATE_TEXT)
              ? written
              : literal.form().name();
      case NULL -> "NULL";
      default -> written;
    };
  }

  private @Nullable Node where() {
    return tokens.accept("WHERE") ? expressions.expression() : null;
  }

  private Query.Filter orderAndLimit(@Nullable Node where) {
    return limit(where, order());
  }

  private List<Query.Order> order() {
    return tokens.accept("ORDER", "BY") ? tokens.list(this::orderKey) : List.of();
  }

  Query.Filter limit(@Nullable Node where, List<Query.Order> order) {
    if (!tokens.accept("LIMIT")) {
      return new Query.Filter(where, order, 0, NO_FILTER.limit());
    }
    long first = tokens.count();
    if (tokens.accept(",")) {
      return new Query.Filter(where, order, first, tokens.count());
    }
    return new Query.Filter(where, order, tokens.accept("OFFSET") ? tokens.count() : 0, first);
  }

  private Query.Order orderKey() {
    return new Query.Order(
        expressions.expression(), !tokens.accept("ASC") && tokens.accept("DESC"));
  }
}
