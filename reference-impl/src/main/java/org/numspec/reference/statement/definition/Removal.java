package org.numspec.reference.statement.definition;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.table.ForeignKeyText;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;

/** DROP TABLE, TRUNCATE and RENAME TABLE, with what they do to foreign keys and triggers. */
final class Removal {
  private Removal() {}

  static void drop(Context context, Schema schema, Definition.DropTable drop) {
    Set<String> named = new HashSet<>();
    List<String> missing = new ArrayList<>();
    List<Table> found = new ArrayList<>();
    for (String name : drop.tables()) {
      if (!named.add(name)) {
        throw StatementCondition.TABLE_TWICE.error(name);
      }
      boolean temporary = schema.hasTemporary(name);
      if (!temporary && !drop.temporary()) {
        schema.checkLock(name, true);
      }
      if (temporary || !drop.temporary() && schema.has(name)) {
        found.add(schema.open(name, true));
      } else {
        missing.add(Schema.qualified(name));
      }
    }
    if (drop.ifExists() || missing.isEmpty() || !context.has(DefinitionTrait.ATOMIC_DEFINITIONS)) {
      found.forEach(table -> checkChildless(context, schema, table, found));
      found.forEach(table -> remove(schema, table));
    }
    if (!drop.ifExists() && !missing.isEmpty()) {
      throw StatementCondition.UNKNOWN_TABLE.error(String.join(",", missing));
    }
    missing.forEach(table -> context.diagnostics().note(StatementCondition.UNKNOWN_TABLE, table));
  }

  private static void checkChildless(Context context, Schema schema, Table table, List<Table> all) {
    boolean oneByOne = context.has(DefinitionTrait.ENGINE_KEEPS_FOREIGN_KEYS);
    List<Table> gone = oneByOne ? all.subList(0, all.indexOf(table) + 1) : all;
    Schema.Referrer child = child(context, schema, table, gone);
    if (child == null) {
      return;
    }
    if (oneByOne && all.size() > 1) {
      throw new UnsupportedSql("dropping several tables, of which a foreign key keeps one");
    }
    throw oneByOne
        ? ConstraintCondition.TABLE_IS_PARENT.error()
        : ConstraintCondition.CANNOT_DROP_PARENT.error(
            table.layout().name(), child.key().name(), child.table().layout().name());
  }

  /** A foreign key that keeps the table from going, apart from those of the tables that go too. */
  private static Schema.@Nullable Referrer child(
      Context context, Schema schema, Table table, List<Table> gone) {
    return schema.referrers(table.layout()).stream()
        .filter(
            child ->
                !gone.contains(child.table())
                    && context.settings().isOn(SystemVariable.FOREIGN_KEY_CHECKS))
        .findFirst()
        .orElse(null);
  }

  private static void remove(Schema schema, Table table) {
    String name = table.layout().name();
    schema.drop(table);
    if (table.layout().details().temporary()) {
      schema.transaction().cannotRollBack(TableCondition.DROP_KEPT);
      return;
    }
    schema.programs().triggersOn(name).forEach(schema.programs()::remove);
    Map<String, Boolean> locks = new HashMap<>(schema.locks());
    locks.remove(name);
    schema.setLocks(locks);
  }

  static void truncate(Context context, Schema schema, String name) {
    Table table = schema.open(name, true);
    Schema.Referrer child = child(context, schema, table, List.of(table));
    if (child != null) {
      throw ConstraintCondition.CANNOT_TRUNCATE.error(
          ForeignKeyText.inTruncation(context, child.table().layout(), child.key()));
    }
    schema.put(new Table(table.layout(), BigInteger.ONE));
  }

  /** All of the tables get their new names, or none does. */
  static void renameAll(Context context, Schema schema, List<Map.Entry<String, String>> names) {
    try {
      for (Map.Entry<String, String> pair : names) {
        if (schema.hasTemporary(pair.getKey())) {
          throw new UnsupportedSql("RENAME TABLE of a temporary table");
        }
        if (!schema.isTaken(pair.getKey())
            && !schema.isTaken(pair.getValue())
            && !context.has(DefinitionTrait.DATA_DICTIONARY)) {
          throw TableCondition.NO_TABLE_FILE.error(pair.getKey());
        }
        if (schema.isTaken(pair.getValue())) {
          throw StatementCondition.TABLE_EXISTS.error(pair.getValue());
        }
        rename(context, schema, schema.open(pair.getKey(), true), pair.getValue());
      }
    } catch (SqlError error) {
      schema.abandonStatement();
      schema.commitImplicitly();
      throw error;
    }
  }

  static void checkFree(Schema schema, Layout layout, String name) {
    if (layout.details().temporary() ? schema.hasTemporary(name) : schema.isTaken(name)) {
      throw StatementCondition.TABLE_EXISTS.error(name);
    }
  }

  static void rename(Context context, Schema schema, Table table, String name) {
    Layout layout = table.layout();
    if (!schema.locks().isEmpty() || !schema.programs().triggersOn(layout.name()).isEmpty()) {
      throw new UnsupportedSql("renaming a table that is locked or has a trigger");
    }
    schema.drop(table);
    for (Table child :
        schema.referrers(layout).stream().map(Schema.Referrer::table).distinct().toList()) {
      redefine(
          context,
          schema,
          child,
          draft ->
              draft.foreignKeys.replaceAll(
                  key -> key.parent().equals(layout.name()) ? key.with(key.name(), name) : key));
    }
    redefine(context, schema, table, draft -> draft.rename(name));
  }

  private static void redefine(
      Context context, Schema schema, Table table, Consumer<Draft> change) {
    Draft draft =
        new Draft(context.silenced(), table.layout(), table.layout().details().temporary());
    change.accept(draft);
    Table other = new Table(draft.build(), table.nextAutoValue());
    table.rows().forEach(row -> other.insert(row.copy()));
    if (table.warnsWhenRead()) {
      other.warnWhenRead();
    }
    schema.put(other);
  }
}
