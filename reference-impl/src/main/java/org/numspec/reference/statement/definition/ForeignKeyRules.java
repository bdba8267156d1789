package org.numspec.reference.statement.definition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** Checks a table's foreign keys against the tables that they refer to. */
final class ForeignKeyRules {
  private final Context context;
  private final Schema schema;
  private final Layout layout;

  ForeignKeyRules(Context context, Schema schema, Layout layout) {
    this.context = context;
    this.schema = schema;
    this.layout = layout;
  }

  /** The key, with its columns named as the table names them. */
  static Element.ForeignKey spelled(Layout layout, Element.ForeignKey key) {
    List<String> columns = new ArrayList<>();
    for (String name : key.columns()) {
      if (layout.position(name) < 0) {
        throw StatementCondition.NO_KEY_COLUMN.error(name);
      }
      columns.add(layout.columns().get(layout.position(name)).name());
    }
    return new Element.ForeignKey(
        key.name(), columns, key.parent(), key.parentColumns(), key.onDelete(), key.onUpdate());
  }

  /** Checks the keys that are new, and those of other tables that were waiting for this one. */
  void check(@Nullable Layout before) {
    for (Element.ForeignKey key : layout.details().foreignKeys()) {
      if (before == null || !before.details().foreignKeys().contains(key)) {
        checkShape(key, before);
        Table parent = schema.permanent(key.parent());
        if (key.parent().equals(layout.name())) {
          checkParent(layout, key, layout);
        } else if (parent != null && parent.layout().engine() == Engine.INNODB) {
          checkParent(layout, key, parent.layout());
        } else if (context.settings().isOn(SystemVariable.FOREIGN_KEY_CHECKS)) {
          throw refusal(ConstraintCondition.NO_PARENT_TABLE, key.parent());
        }
      }
    }
    if (before == null && layout.engine() == Engine.INNODB) {
      schema
          .referrers(layout)
          .forEach(child -> checkParent(child.table().layout(), child.key(), layout));
    }
  }

  private void checkShape(Element.ForeignKey key, @Nullable Layout before) {
    List<Column> columns = Lists.map(layout.positions(key.columns()), layout.columns()::get);
    boolean setsNull =
        key.onDelete() == Element.Action.SET_NULL || key.onUpdate() == Element.Action.SET_NULL;
    boolean nameTaken =
        Lists.filter(
                        layout.details().foreignKeys(),
                        other -> other.name().equalsIgnoreCase(key.name()))
                    .size()
                > 1
            || schema.others(before).stream()
                .flatMap(other -> other.details().foreignKeys().stream())
                .anyMatch(other -> other.name().equalsIgnoreCase(key.name()));
    if (layout.details().temporary()
        || nameTaken
        || key.columns().size() != key.parentColumns().size()
        || Lists.any(columns, column -> column.isGenerated() || setsNull && !column.nullable())) {
      throw new UnsupportedSql("the foreign key " + key.name() + ", which a server may refuse");
    }
  }

  private void checkParent(Layout child, Element.ForeignKey key, Layout parent) {
    List<Integer> wanted = parent.positions(key.parentColumns());
    if (wanted.contains(-1)) {
      throw new UnsupportedSql("a foreign key to a column that does not exist");
    }
    for (int i = 0; i < wanted.size(); i++) {
      Column own = child.columns().get(child.position(key.columns().get(i)));
      Column other = parent.columns().get(wanted.get(i));
      if (!areCompatible(own.type(), other.type())) {
        throw refusal(
            ConstraintCondition.INCOMPATIBLE_COLUMNS, own.name(), other.name(), key.name());
      }
    }
    if (context.has(DefinitionTrait.REFERENCES_NEED_UNIQUE_KEY)
        && !Lists.any(
            parent.allKeys(),
            index ->
                index.isUnique() && index.startsWith(wanted) && index.columns().equals(wanted))) {
      throw ConstraintCondition.NO_UNIQUE_PARENT_KEY.error(key.name(), parent.name());
    }
    if (parent.keyOn(key.parentColumns()).isEmpty()) {
      throw refusal(ConstraintCondition.NO_PARENT_KEY, key.name(), parent.name());
    }
  }

  private static boolean areCompatible(ColumnType own, ColumnType other) {
    if (own.sharesStorageWith(other)) {
      return true;
    }
    if (own.dataType().isInteger() && !other.dataType().isCarried()
        || other.dataType().isInteger() && !own.dataType().isCarried()) {
      return false;
    }
    if (own.isText()
        && other.isText()
        && !own.dataType().isCarried()
        && !other.dataType().isCarried()) {
      return own.collation() == other.collation();
    }
    throw new UnsupportedSql("a foreign key between columns of different types");
  }

  private SqlError refusal(Condition condition, Object... arguments) {
    return context.has(DefinitionTrait.ENGINE_KEEPS_FOREIGN_KEYS)
        ? ConstraintCondition.FOREIGN_KEY_REFUSED.error()
        : condition.error(arguments);
  }
}
