package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.release.QueryTrait;

/** Parses the tables and joins after FROM. */
final class FromParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final QueryParser queries;
  private int tables;

  FromParser(Tokens tokens, ExpressionParser expressions, QueryParser queries) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.queries = queries;
  }

  Query.From list() {
    Query.From from = joined();
    while (tokens.accept(",")) {
      from = new Query.Join(from, joined(), Query.Side.NEITHER, null, List.of(), false);
    }
    return from;
  }

  private Query.From joined() {
    Query.From left = factor();
    while (true) {
      boolean natural = tokens.accept("NATURAL");
      Query.Side kept = joinWords();
      if (kept == null) {
        if (natural) {
          throw tokens.syntaxError();
        }
        return left;
      }
      left =
          natural ? new Query.Join(left, factor(), kept, null, List.of(), true) : join(left, kept);
    }
  }

  private Query.@Nullable Side joinWords() {
    if (tokens.at("LEFT") || tokens.at("RIGHT")) {
      Query.Side kept = Query.Side.valueOf(tokens.next().key());
      tokens.accept("OUTER");
      tokens.expect("JOIN");
      return kept;
    }
    return tokens.accept("JOIN")
            || tokens.accept("INNER", "JOIN")
            || tokens.accept("CROSS", "JOIN")
            || tokens.accept("STRAIGHT_JOIN")
        ? Query.Side.NEITHER
        : null;
  }

  private Query.From join(Query.From left, Query.Side kept) {
    boolean outer = kept != Query.Side.NEITHER;
    Query.From right = outer ? joined() : factor();
    if (tokens.accept("ON")) {
      return new Query.Join(left, right, kept, expressions.expression(), List.of(), false);
    }
    boolean using = tokens.accept("USING");
    if (using ? !tokens.at("(") : outer) {
      throw tokens.syntaxError();
    }
    return new Query.Join(
        left, right, kept, null, using ? queries.columnNames() : List.of(), false);
  }

  private Query.From factor() {
    if (++tables > QueryLimits.TABLES) {
      throw tokens.unsupported("more than " + QueryLimits.TABLES + " tables", tokens.peek());
    }
    if (QueryParser.isInParentheses(tokens)) {
      return derived();
    }
    if (tokens.accept("(")) {
      Query.From inner = expressions.nested(this::list);
      tokens.expect(")");
      return inner;
    }
    Query.TableName table = queries.tableName();
    List<Query.IndexHint> hints = new ArrayList<>();
    while (tokens.at("USE") || tokens.at("FORCE") || tokens.at("IGNORE")) {
      hints.add(indexHint());
    }
    return hints.isEmpty() ? table : new Query.TableName(table.name(), table.alias(), hints);
  }

  private Query.From derived() {
    Query query = queries.subquery();
    if (!tokens.accept("AS") && !tokens.atName()) {
      throw QueryCondition.DERIVED_WITHOUT_ALIAS.error();
    }
    String alias = tokens.name();
    if (tokens.at("(") && !tokens.context().has(QueryTrait.COMMON_TABLE_EXPRESSIONS)) {
      throw tokens.syntaxError();
    }
    return new Query.Derived(query, alias, queries.columnNames());
  }

  private Query.IndexHint indexHint() {
    String verb = tokens.next().key();
    if (!tokens.accept("KEY")) {
      tokens.expect("INDEX");
    }
    tokens.expect("(");
    List<String> keys =
        verb.equals("USE") && tokens.at(")")
            ? List.of()
            : tokens.list(() -> tokens.accept("PRIMARY") ? "PRIMARY" : tokens.name());
    tokens.expect(")");
    return new Query.IndexHint(verb.equals("IGNORE"), keys);
  }
}
