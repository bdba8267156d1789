package org.numspec.reference.statement.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.table.ForeignKeyText;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** Enforces the foreign keys of a table, and those that refer to it. */
final class References {
  /** A server gives up at 15. */
  private static final int DEEPEST_CASCADE = 10;

  private final Context context;
  private final Schema schema;
  private final Table table;
  private final Layout layout;
  private final boolean enforced;
  private final int depth;
  private @Nullable List<Schema.Referrer> referrers;

  /** The condition that a broken foreign key raises, with its one argument. */
  record Breach(Condition condition, String key) {}

  References(Context context, Schema schema, Table table, int depth) {
    this.context = context;
    this.schema = schema;
    this.table = table;
    this.layout = table.layout();
    this.enforced = context.settings().isOn(SystemVariable.FOREIGN_KEY_CHECKS);
    this.depth = depth;
  }

  List<Schema.Referrer> referrers() {
    if (referrers == null) {
      referrers = schema.referrers(layout);
    }
    return referrers;
  }

  /** The first foreign key by which a new or changed row has no parent. */
  @Nullable Breach orphaned(Row row, @Nullable Row old, Table.@Nullable Conflict conflict) {
    if (!enforced || layout.details().foreignKeys().isEmpty()) {
      return null;
    }
    // Each foreign key is checked as the row enters its index, before that finds a duplicate.
    for (Key index : layout.allKeys()) {
      for (Element.ForeignKey key : layout.details().foreignKeys()) {
        if (layout.keyOn(key.columns()).orElse(null) == index && !hasParent(key, row, old)) {
          return breach(ConstraintCondition.NO_PARENT_ROW, layout, key);
        }
      }
      if (conflict != null && conflict.key() == index) {
        break;
      }
    }
    return null;
  }

  private boolean hasParent(Element.ForeignKey key, Row row, @Nullable Row old) {
    List<Integer> columns = layout.positions(key.columns());
    Object wanted = table.identity(columns, row);
    if (wanted == null || old != null && wanted.equals(table.identity(columns, old))) {
      return true;
    }
    boolean own = key.parent().equals(layout.name());
    Table parent = own ? table : schema.permanent(key.parent());
    if (parent == null) {
      return false;
    }
    List<Integer> parentColumns = positions(parent, key.parentColumns());
    return own && wanted.equals(table.identity(parentColumns, row))
        || !parent.find(parentColumns, wanted).isEmpty();
  }

  /** Deals with the children of a row that is deleted, or else changed to {@code row}. */
  @Nullable Breach release(Row old, @Nullable Row row) {
    List<Runnable> cascades = new ArrayList<>();
    Breach breach = plan(old, row, cascades);
    if (breach == null) {
      cascades.forEach(Runnable::run);
    }
    return breach;
  }

  /** The foreign key that forbids the change, if one does. No child is touched. */
  @Nullable Breach restriction(Row old, Row row) {
    return plan(old, row, new ArrayList<>());
  }

  private @Nullable Breach plan(Row old, @Nullable Row row, List<Runnable> cascades) {
    if (!enforced) {
      return null;
    }
    for (Schema.Referrer referrer : referrers()) {
      Element.ForeignKey key = referrer.key();
      List<Integer> columns = positions(table, key.parentColumns());
      Object held = table.identity(columns, old);
      if (held == null
          || row != null
              && Lists.all(columns, column -> Objects.equals(old.get(column), row.get(column)))) {
        continue;
      }
      Table child = referrer.table();
      schema.checkKnown(child.layout().name());
      Supplier<List<Row>> children = () -> child.find(positions(child, key.columns()), held);
      Element.Action action = row == null ? key.onDelete() : key.onUpdate();
      if (children.get().isEmpty()) {
        continue;
      }
      if (!action.changesRows()) {
        return breach(ConstraintCondition.ROW_IS_PARENT, child.layout(), key);
      }
      Row source = action == Element.Action.CASCADE ? row : null;
      boolean deletes = row == null && action == Element.Action.CASCADE;
      cascades.add(() -> children.get().forEach(each -> cascade(referrer, each, deletes, source)));
    }
    return null;
  }

  /** Deletes a child, or gives it the values of {@code source}, or else NULLs. */
  private void cascade(Schema.Referrer referrer, Row old, boolean deletes, @Nullable Row source) {
    Table child = referrer.table();
    Row row = deletes ? null : old.copy();
    List<Integer> from = layout.positions(referrer.key().parentColumns());
    List<Integer> to = child.layout().positions(referrer.key().columns());
    boolean plain = child != table && depth < DEEPEST_CASCADE;
    for (int i = 0; row != null && i < to.size(); i++) {
      Column column = child.layout().columns().get(to.get(i));
      Object value = source == null ? null : source.get(from.get(i));
      row.set(to.get(i), value);
      plain &=
          (value == null
                  ? column.nullable()
                  : column.type().sharesStorageWith(layout.columns().get(from.get(i)).type()))
              && !Lists.any(child.layout().columns(), Column::isGenerated);
    }
    if (!plain
        || row != null && child.conflict(row, old) != null
        || new References(context, schema, child, depth + 1).release(old, row) != null) {
      throw new UnsupportedSql("this cascade through the foreign key " + referrer.key().name());
    }
    if (row == null) {
      child.delete(old);
    } else {
      child.replace(old, row);
    }
  }

  private static List<Integer> positions(Table table, List<String> names) {
    List<Integer> positions = table.layout().positions(names);
    if (positions.contains(-1)) {
      throw new UnsupportedSql("a foreign key to a column that does not exist");
    }
    return positions;
  }

  private Breach breach(Condition condition, Layout child, Element.ForeignKey key) {
    return new Breach(condition, ForeignKeyText.inMessage(context, child, key));
  }
}
