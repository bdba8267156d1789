package org.numspec.reference.statement.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnRules;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Amendment;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.syntax.TableOptions;
import org.numspec.reference.table.Layout;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.util.Lists;

/** Applies the amendments of an ALTER TABLE to the draft of the new table. */
final class Amender {
  private final Context context;
  private final Layout old;
  private final Draft draft;
  private final Set<Integer> redefined = new HashSet<>();

  Amender(Context context, Layout old, Draft draft) {
    this.context = context;
    this.old = old;
    this.draft = draft;
  }

  /** A server drops first, and adds keys before it looks at the columns that they hold. */
  void apply(List<Amendment> amendments) {
    for (Amendment amendment : amendments) {
      if (amendment instanceof Amendment.Drop drop && drop.target() != Amendment.Target.COLUMN) {
        drop(drop.target(), drop.name());
      } else if (amendment instanceof Amendment.Convert convert) {
        draft.apply(new TableOptions("", null, convert.charset(), Map.of()));
      }
    }
    Lists.filter(amendments, Amender::dropsColumn)
        .forEach(drop -> dropColumn(((Amendment.Drop) drop).name()));
    int oldKeys = draft.keys.size();
    for (Amendment amendment : amendments) {
      if (amendment instanceof Amendment.Add add) {
        draft.add(add.element());
      }
    }
    if (!Lists.any(
        amendments,
        each -> each instanceof Amendment.Redefine || each instanceof Amendment.Rename)) {
      amendments.forEach(this::checkNameFree);
    }
    amendments.forEach(this::change);
    if (draft.slots.isEmpty()) {
      throw TableCondition.NO_COLUMNS_LEFT.error();
    }
    for (int i = 0; i < oldKeys; i++) {
      draft.keys.set(i, following(draft.keys.get(i)));
    }
    checkDependents();
    for (Draft.Slot slot : draft.slots) {
      if (slot.source() >= 0 && !redefined.contains(slot.source())) {
        new ColumnRules(context, draft.collation()).recheckDefault(slot.column());
      }
    }
    if (Lists.any(amendments, Amendment.Convert.class::isInstance)) {
      draft.slots.replaceAll(slot -> new Draft.Slot(converted(slot.column()), slot.source()));
    }
  }

  /** A name that is taken is reported ahead of a bad default. */
  private void checkNameFree(Amendment amendment) {
    if (amendment instanceof Amendment.Add add
        && add.element() instanceof Element.OfColumn added
        && draft.position(added.column().name()) >= 0) {
      throw StatementCondition.DUPLICATE_COLUMN.error(added.column().name());
    }
  }

  private static boolean dropsColumn(Amendment amendment) {
    return amendment instanceof Amendment.Drop drop && drop.target() == Amendment.Target.COLUMN;
  }

  private Column converted(Column column) {
    ColumnType type = column.type();
    return type.hasCharset() && type.encoding() != Encoding.BINARY
        ? column.withType(type.convertedTo(draft.collation()))
        : column;
  }

  private void change(Amendment amendment) {
    if (amendment instanceof Amendment.Add add
        && add.element() instanceof Element.OfColumn column) {
      place(column, draft.slots.size(), -1);
    } else if (amendment instanceof Amendment.Redefine redefine) {
      int position = kept(redefine.name());
      if (position < 0 || !redefined.add(draft.slots.get(position).source())) {
        draft.define(redefine.column().column(), 0, "");
        throw unknown(redefine.name());
      }
      place(redefine.column(), position, draft.slots.remove(position).source());
    } else if (amendment instanceof Amendment.SetDefault set) {
      amend(set.column(), column -> withDefault(column, set.formula()));
    } else if (amendment instanceof Amendment.Rename rename) {
      rename(rename);
    } else if (amendment instanceof Amendment.Enforce enforce) {
      Element.Check check = check(enforce.check());
      draft.checks.set(
          draft.checks.indexOf(check),
          new Element.Check(check.name(), check.condition(), enforce.enforced(), null));
    }
  }

  private Column withDefault(Column column, @Nullable Formula formula) {
    boolean literal = formula != null && formula.role() == Formula.Role.LITERAL_DEFAULT;
    if (literal && column.type().isLarge() && !column.isGenerated()) {
      // Unlike a column's definition, this refuses even NULL, and in every mode.
      throw TableCondition.LARGE_DEFAULT.error(column.name());
    }
    if (column.isGenerated() || column.type().isLarge()) {
      throw new UnsupportedSql("changing the default of '" + column.name() + "'");
    }
    ColumnRules rules = new ColumnRules(context, draft.collation());
    if (column.autoIncrement()) {
      // The default is checked, and then never used.
      rules.withFormula(
          new Column(column.name(), column.type(), column.nullable(), null, false), formula);
      return column;
    }
    return rules.withFormula(column, formula);
  }

  private void place(Element.OfColumn column, int unlessPlaced, int source) {
    String after = column.after();
    int position = after == null ? unlessPlaced : after.isEmpty() ? 0 : draft.position(after) + 1;
    if (after != null && !after.isEmpty() && position == 0) {
      throw unknown(after);
    }
    String oldName = source < 0 ? "" : old.columns().get(source).name();
    draft.slots.add(
        position, new Draft.Slot(draft.define(column.column(), position, oldName), source));
  }

  private void amend(String name, UnaryOperator<Column> change) {
    int position = kept(name);
    if (position < 0) {
      throw unknown(name);
    }
    Draft.Slot slot = draft.slots.get(position);
    draft.slots.set(position, new Draft.Slot(change.apply(slot.column()), slot.source()));
  }

  private void rename(Amendment.Rename rename) {
    if (rename.target() == Amendment.Target.COLUMN) {
      amend(rename.name(), column -> column.named(rename.to()));
    } else if (rename.target() == Amendment.Target.KEY) {
      KeyDefinition key =
          draft.keys.stream()
              .filter(each -> each.name().equalsIgnoreCase(rename.name()))
              .findFirst()
              .orElseThrow(
                  () -> QueryCondition.HINTED_KEY_MISSING.error(rename.name(), old.name()));
      draft.keys.set(
          draft.keys.indexOf(key),
          new KeyDefinition(key.sort(), rename.to(), key.parts(), key.options()));
    }
  }

  /** Where the column is now that had this name before the statement, or -1. */
  private int kept(String name) {
    int source = old.position(name);
    return IntStream.range(0, draft.slots.size())
        .filter(index -> source >= 0 && draft.slots.get(index).source() == source)
        .findFirst()
        .orElse(-1);
  }

  private SqlError unknown(String column) {
    return ExpressionCondition.UNKNOWN_COLUMN.error(column, old.name());
  }

  private void dropColumn(String name) {
    int position = kept(name);
    if (position < 0) {
      throw TableCondition.CANNOT_DROP.error(name);
    }
    draft.slots.remove(position);
    draft.keys.replaceAll(
        key ->
            new KeyDefinition(
                key.sort(),
                key.name(),
                Lists.filter(key.parts(), part -> !part.column().equalsIgnoreCase(name)),
                key.options()));
    draft.keys.removeIf(key -> key.parts().isEmpty());
    // A CHECK of this column alone goes with it.
    draft.checks.removeIf(
        check -> {
          List<String> names = FormulaRules.names(check.condition());
          return !names.isEmpty() && Lists.all(names, name::equalsIgnoreCase);
        });
  }

  private void drop(Amendment.Target target, String name) {
    boolean dropped =
        switch (target) {
          case KEY -> draft.keys.removeIf(key -> key.name().equalsIgnoreCase(name));
          case FOREIGN_KEY -> draft.foreignKeys.removeIf(key -> key.name().equalsIgnoreCase(name));
          case CHECK -> draft.checks.remove(check(name));
          default ->
              draft.checks.removeIf(check -> check.name().equalsIgnoreCase(name))
                  || draft.foreignKeys.removeIf(key -> key.name().equalsIgnoreCase(name))
                  || draft.keys.removeIf(
                      key ->
                          key.sort() != KeyDefinition.Sort.PLAIN
                              && key.name().equalsIgnoreCase(name));
        };
    if (!dropped) {
      throw target == Amendment.Target.CONSTRAINT
          ? ConstraintCondition.NO_SUCH_CONSTRAINT.error(name)
          : TableCondition.CANNOT_DROP.error(name);
    }
  }

  private Element.Check check(String name) {
    return draft.checks.stream()
        .filter(check -> check.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> ConstraintCondition.NO_SUCH_CHECK.error(name));
  }

  /** An old key follows its columns' names, and loses a prefix that no longer suits. */
  private KeyDefinition following(KeyDefinition key) {
    List<KeyDefinition.Part> parts = new ArrayList<>();
    for (KeyDefinition.Part part : key.parts()) {
      Column column = draft.slots.get(kept(part.column())).column();
      ColumnType type = column.type();
      boolean suits =
          type.isText() && !type.dataType().isCarried() && part.prefix() <= type.length();
      parts.add(
          new KeyDefinition.Part(column.name(), suits ? part.prefix() : 0, part.descending()));
    }
    return new KeyDefinition(key.sort(), key.name(), parts, key.options());
  }

  /** A column that an expression uses has to stay, under its name. */
  private void checkDependents() {
    Predicate<String> gone =
        name ->
            old.position(name) >= 0
                && (kept(name) < 0
                    || !draft.slots.get(kept(name)).column().name().equalsIgnoreCase(name));
    for (Draft.Slot slot : draft.slots) {
      Formula formula = slot.column().formula();
      if (formula != null && slot.source() >= 0 && !redefined.contains(slot.source())) {
        for (String name : Lists.filter(FormulaRules.names(formula.node()), gone)) {
          throw formula.isGenerated()
              ? ConstraintCondition.GENERATED_DEPENDS.error(name)
              : new UnsupportedSql("dropping or renaming a column that a default uses");
        }
      }
    }
    for (Element.Check check : Lists.filter(draft.checks, old.details().checks()::contains)) {
      for (String name : Lists.filter(FormulaRules.names(check.condition()), gone)) {
        throw ConstraintCondition.CHECK_DEPENDS.error(check.name(), name);
      }
    }
  }
}
