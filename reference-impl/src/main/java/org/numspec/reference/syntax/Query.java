package org.numspec.reference.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that yields rows, which another statement may use. */
public sealed interface Query extends Statement {
  /**
   * A result column. A {@code *} has no node, and its name is that of its table, or empty.
   *
   * @param aliased whether the name was written, rather than made from the expression
   */
  record Item(@Nullable Node node, String name, boolean aliased) {}

  /** One key of ORDER BY or GROUP BY. */
  record Order(Node key, boolean descending) {}

  /** WHERE, ORDER BY and LIMIT. */
  record Filter(@Nullable Node where, List<Order> order, long offset, long limit) {
    public static final Filter NONE = new Filter(null, List.of(), 0, Long.MAX_VALUE);

    public boolean hasLimit() {
      return offset != 0 || limit != NONE.limit;
    }
  }

  /** What FROM holds. */
  sealed interface From {}

  /** USE or FORCE INDEX, or IGNORE INDEX. */
  record IndexHint(boolean ignores, List<String> keys) {}

  /** A table and the name that the statement calls it by. */
  record TableName(String name, String alias, List<IndexHint> hints) implements From {
    public TableName(String name, String alias) {
      this(name, alias, List.of());
    }
  }

  /** A query under a name, in FROM or WITH. Any {@code columns} replace the query's names. */
  record Derived(Query query, String alias, List<String> columns) implements From {}

  /** Which side of a join keeps the rows that find no partner. */
  enum Side {
    NEITHER,
    LEFT,
    RIGHT
  }

  /** A join on a condition, on the columns of USING, on all common columns, or on nothing. */
  record Join(
      From left, From right, Side kept, @Nullable Node on, List<String> using, boolean natural)
      implements From {}

  record Select(
      boolean distinct,
      List<Item> items,
      @Nullable From from,
      List<Order> groups,
      @Nullable Node having,
      Filter filter)
      implements Query {
    /** The table, if FROM holds just one. */
    public @Nullable TableName table() {
      return from instanceof TableName table ? table : null;
    }

    public Select with(Filter other) {
      return new Select(distinct, items, from, groups, having, other);
    }
  }

  /** Rows of the first {@code distinctParts} parts lose their duplicates. */
  record Union(List<Query> parts, int distinctParts, Filter filter) implements Query {}

  record With(List<Derived> tables, Query body) implements Query {
    @Override
    public Filter filter() {
      return body.filter();
    }
  }

  Filter filter();
}
