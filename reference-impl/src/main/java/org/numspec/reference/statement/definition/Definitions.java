package org.numspec.reference.statement.definition;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numspec.reference.Outcome;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** CREATE TABLE and DROP TABLE. */
public final class Definitions {
  private Definitions() {}

  public static Outcome run(Context context, Schema schema, Definition definition) {
    schema.engineMix().commitAfterStatement();
    if (definition instanceof Definition.ShowColumns show) {
      return Show.columns(context, schema.table(show.table()).layout());
    }
    long affected = 0;
    if (definition instanceof Definition.AlterTable alter) {
      affected = new Alteration(context, schema, alter).run();
    } else if (definition instanceof Definition.CreateTable create) {
      create(context, schema, create);
    } else {
      drop(context, schema, (Definition.DropTable) definition);
    }
    return new Outcome.Done(affected, context.diagnostics().raised());
  }

  public static void create(Context context, Schema schema, Definition.CreateTable create) {
    List<Column> columns =
        Lists.map(
            create.columns(),
            column -> Column.define(context, column, isInPrimaryKey(column.name(), create.keys())));
    if (schema.has(create.table())) {
      if (!create.ifNotExists()) {
        throw StatementCondition.TABLE_EXISTS.error(create.table());
      }
      context.diagnostics().note(StatementCondition.TABLE_EXISTS, create.table());
      return;
    }
    Layout layout =
        Layout.of(create.table(), columns, create.keys(), Engine.valueOf(create.engine()));
    if (context.has(DefinitionTrait.ATOMIC_DEFINITIONS)) {
      context.diagnostics().stopIfFailed();
    }
    layout.warnOfRepeatedKeys(context, List.of());
    schema.put(new Table(layout, BigInteger.valueOf(create.firstAutoValue())));
  }

  public static void drop(Context context, Schema schema, Definition.DropTable drop) {
    Set<String> named = new HashSet<>();
    for (String table : drop.tables()) {
      if (!named.add(table)) {
        throw StatementCondition.TABLE_TWICE.error(table);
      }
    }
    List<String> missing =
        drop.tables().stream().filter(table -> !schema.has(table)).map(Schema::qualified).toList();
    if (drop.ifExists() || missing.isEmpty() || !context.has(DefinitionTrait.ATOMIC_DEFINITIONS)) {
      drop.tables().forEach(schema::drop);
    }
    if (!drop.ifExists() && !missing.isEmpty()) {
      throw StatementCondition.UNKNOWN_TABLE.error(String.join(",", missing));
    }
    missing.forEach(table -> context.diagnostics().note(StatementCondition.UNKNOWN_TABLE, table));
  }

  static boolean isInPrimaryKey(String column, List<KeyDefinition> keys) {
    return Lists.any(
        keys,
        key ->
            key.sort() == KeyDefinition.Sort.PRIMARY
                && Lists.any(key.columns(), column::equalsIgnoreCase));
  }
}
