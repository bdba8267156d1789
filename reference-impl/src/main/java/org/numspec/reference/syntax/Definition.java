package org.numspec.reference.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A statement that reads or changes how tables are defined, or controls the use of them. */
public sealed interface Definition extends Statement
    permits Definition.CreateTable,
        Definition.CreateLike,
        Definition.DropTable,
        Definition.AlterTable,
        Definition.RenameTables,
        Definition.Truncate,
        Definition.Analyze,
        Definition.ShowColumns,
        Definition.ShowCreateTable,
        Definition.SetSchema,
        Definition.CreateProgram,
        Definition.DropProgram,
        Control {
  /** The table that a CREATE TABLE makes. */
  record NewTable(String name, boolean temporary, boolean ifNotExists) {}

  /** The query, if there is one, gives more columns and the first rows. */
  record CreateTable(
      NewTable table,
      List<Element> elements,
      TableOptions options,
      Change.OnDuplicate onDuplicate,
      @Nullable Query query)
      implements Definition {}

  record CreateLike(NewTable table, String model) implements Definition {}

  record DropTable(List<String> tables, boolean temporary, boolean ifExists)
      implements Definition {}

  /** ALTER TABLE, CREATE INDEX and DROP INDEX. The last two words are in upper case, or DEFAULT. */
  record AlterTable(
      String table, List<Amendment> amendments, TableOptions options, String algorithm, String lock)
      implements Definition {}

  record RenameTables(List<Map.Entry<String, String>> names) implements Definition {}

  record Truncate(String table) implements Definition {}

  record Analyze(List<String> tables) implements Definition {}

  record ShowColumns(String table) implements Definition {}

  record ShowCreateTable(String table) implements Definition {}

  /** USE, CREATE or ALTER of the one schema. */
  record SetSchema(String verb, boolean ifNotExists, CharsetName charset) implements Definition {}

  record CreateProgram(Program program, boolean ifNotExists) implements Definition {}

  record DropProgram(Program.Sort sort, String name, boolean ifExists) implements Definition {}
}
