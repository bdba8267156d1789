package org.numspec.reference.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A statement as it was written. Where a value may be the word DEFAULT, that is an empty Optional.
 */
public sealed interface Statement {
  /** {@code name = value}, for a column or a variable. */
  record Setting(Node.Name name, Optional<Node> value) {}

  /** A result column. A {@code *} has no node, and its name is that of its table, or empty. */
  record Item(@Nullable Node node, String name) {}

  /** One key of ORDER BY. */
  record Order(Node key, boolean descending) {}

  /** WHERE, ORDER BY and LIMIT. */
  record Filter(@Nullable Node where, List<Order> order, long offset, long limit) {}

  /** A table and the name that the statement calls it by. */
  record TableName(String name, String alias) {}

  /** A statement that yields rows which another statement may use. */
  sealed interface Query extends Statement {}

  /** A statement that reads or changes how tables are defined. */
  sealed interface OnDefinitions extends Statement {}

  record Select(boolean distinct, List<Item> items, @Nullable TableName table, Filter filter)
      implements Query {}

  /** Rows of the first {@code distinctParts} parts lose their duplicates. */
  record Union(List<Select> parts, int distinctParts, Filter filter) implements Query {}

  record SetVariables(List<Setting> settings) implements Statement {}

  record CreateTable(
      String table,
      boolean ifNotExists,
      List<ColumnDefinition> columns,
      List<KeyDefinition> keys,
      String engine,
      long firstAutoValue)
      implements OnDefinitions {}

  record DropTable(List<String> tables, boolean ifExists) implements OnDefinitions {}

  record AlterTable(String table, List<ColumnDefinition> columns) implements OnDefinitions {}

  /** Has either rows or a query. No columns means all of them. */
  record Insert(
      String table,
      boolean ignore,
      List<String> columns,
      List<List<Optional<Node>>> rows,
      @Nullable Query query)
      implements Statement {}

  record Update(TableName table, boolean ignore, List<Setting> settings, Filter filter)
      implements Statement {}

  record Delete(TableName table, boolean ignore, Filter filter) implements Statement {}

  record LoadData(
      String file,
      boolean local,
      boolean ignore,
      String table,
      String fieldEnd,
      String lineEnd,
      long skippedLines,
      List<String> columns)
      implements Statement {}

  record ShowWarnings(long offset, long limit) implements Statement {}

  record ShowColumns(String table) implements OnDefinitions {}
}
