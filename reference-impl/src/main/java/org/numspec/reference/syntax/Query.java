package org.numspec.reference.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that yields rows, which another statement may use. */
public sealed interface Query extends Statement {
  /** A result column. A {@code *} has no node, and its name is that of its table, or empty. */
  record Item(@Nullable Node node, String name) {}

  /** One key of ORDER BY. */
  record Order(Node key, boolean descending) {}

  /** WHERE, ORDER BY and LIMIT. */
  record Filter(@Nullable Node where, List<Order> order, long offset, long limit) {}

  /** A table and the name that the statement calls it by. */
  record TableName(String name, String alias) {}

  record Select(boolean distinct, List<Item> items, @Nullable TableName table, Filter filter)
      implements Query {}

  /** Rows of the first {@code distinctParts} parts lose their duplicates. */
  record Union(List<Select> parts, int distinctParts, Filter filter) implements Query {}
}
