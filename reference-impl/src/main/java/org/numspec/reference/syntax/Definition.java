package org.numspec.reference.syntax;

import java.util.List;

/** A statement that reads or changes how tables are defined. */
public sealed interface Definition extends Statement {
  record CreateTable(
      String table,
      boolean ifNotExists,
      List<ColumnDefinition> columns,
      List<KeyDefinition> keys,
      String engine,
      long firstAutoValue)
      implements Definition {}

  record DropTable(List<String> tables, boolean ifExists) implements Definition {}

  record AlterTable(String table, List<ColumnDefinition> columns) implements Definition {}

  record ShowColumns(String table) implements Definition {}
}
