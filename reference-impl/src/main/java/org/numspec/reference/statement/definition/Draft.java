package org.numspec.reference.statement.definition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnRules;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.syntax.ColumnDefinition;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.syntax.TableOptions;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Schema;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.DataType;
import org.numspec.reference.util.Lists;

/** A table's definition while CREATE TABLE or ALTER TABLE works on it. */
final class Draft {
  private static final int LONGEST_NAME = 64;

  /** A column, and the position that it had before ALTER TABLE, or -1. */
  record Slot(Column column, int source) {}

  final List<Slot> slots = new ArrayList<>();
  final List<KeyDefinition> keys = new ArrayList<>();
  final List<Element.Check> checks = new ArrayList<>();
  final List<Element.ForeignKey> foreignKeys = new ArrayList<>();
  private final Map<TableOptions.Inert, String> options = new EnumMap<>(TableOptions.Inert.class);
  private final Context context;
  private final boolean temporary;
  private String name;
  private Engine engine;
  private Collation collation;

  /** A table with nothing in it. */
  Draft(Context context, Schema schema, Definition.NewTable table) {
    this.context = context;
    this.name = table.name();
    this.temporary = table.temporary();
    this.engine =
        temporary
            ? Engine.INNODB
            : Engine.valueOf(
                context
                    .settings()
                    .text(SystemVariable.DEFAULT_STORAGE_ENGINE)
                    .toUpperCase(Locale.ROOT));
    this.collation = schema.collation(context);
  }

  Draft(Context context, Layout layout, boolean temporary) {
    this.context = context;
    this.name = layout.name();
    this.temporary = temporary;
    this.engine = layout.engine();
    this.collation = layout.details().collation();
    layout.columns().forEach(column -> slots.add(new Slot(column, slots.size())));
    layout.allKeys().forEach(key -> keys.add(key.definition()));
    checks.addAll(layout.details().checks());
    foreignKeys.addAll(layout.details().foreignKeys());
    options.putAll(layout.details().options());
  }

  String name() {
    return name;
  }

  Collation collation() {
    return collation;
  }

  void apply(TableOptions given) {
    engine = given.engine().isEmpty() ? engine : Engine.valueOf(given.engine());
    collation = given.charset().resolve(context, collation);
    options.putAll(given.inert());
    options.values().removeIf(String::isEmpty);
  }

  /** Constraints that were named after the table follow it. */
  void rename(String other) {
    checks.replaceAll(check -> named(check, follow(check.name(), "_chk_", other)));
    foreignKeys.replaceAll(
        key ->
            key.with(
                follow(key.name(), "_ibfk_", other),
                key.parent().equals(name) ? other : key.parent()));
    name = other;
  }

  private String follow(String constraint, String infix, String table) {
    return constraint.startsWith(name + infix)
        ? table + constraint.substring(name.length())
        : constraint;
  }

  static Element.Check named(Element.Check check, String name) {
    return new Element.Check(name, check.condition(), check.enforced(), check.column());
  }

  int position(String column) {
    return IntStream.range(0, slots.size())
        .filter(index -> slots.get(index).column().name().equalsIgnoreCase(column))
        .findFirst()
        .orElse(-1);
  }

  /** Checks a column for this place among the others. Old keys know it by its old name. */
  Column define(ColumnDefinition column, int position, String oldName) {
    boolean firstTimestamp =
        slots.subList(0, position).stream()
            .noneMatch(slot -> slot.column().type().dataType() == DataType.TIMESTAMP);
    return new ColumnRules(context, collation)
        .define(column, isInPrimaryKey(column.name()) || isInPrimaryKey(oldName), firstTimestamp);
  }

  /** Adds a key or a constraint. */
  void add(Element element) {
    if (element instanceof Element.OfKey key) {
      keys.add(key.key());
    } else if (element instanceof Element.Check check) {
      checks.add(
          named(check, nameOr(check.name(), "_chk_", Lists.map(checks, Element.Check::name))));
    } else if (element instanceof Element.ForeignKey key) {
      List<String> taken = Lists.map(foreignKeys, Element.ForeignKey::name);
      foreignKeys.add(key.with(nameOr(key.name(), "_ibfk_", taken), key.parent()));
    }
  }

  private String nameOr(String given, String infix, List<String> taken) {
    String prefix = name + infix;
    long last =
        taken.stream()
            .filter(other -> other.matches(Pattern.quote(prefix) + "\\d{1,9}"))
            .mapToLong(other -> Long.parseLong(other.substring(prefix.length())))
            .max()
            .orElse(0);
    return given.isEmpty() ? prefix + (last + 1) : given;
  }

  private boolean isInPrimaryKey(String column) {
    return Lists.any(
        keys,
        key ->
            key.sort() == KeyDefinition.Sort.PRIMARY
                && Lists.any(key.columns(), column::equalsIgnoreCase));
  }

  /** Checks the whole. */
  Layout build() {
    if (name.isEmpty() || name.endsWith(" ") || name.length() > LONGEST_NAME) {
      throw new UnsupportedSql("the table name '" + name + "'");
    }
    List<Column> columns = new ArrayList<>();
    for (Slot slot : slots) {
      Column column = slot.column();
      if (column.name().isEmpty()
          || column.name().endsWith(" ")
          || column.name().length() > LONGEST_NAME) {
        throw slot.source() == Creation.FROM_QUERY || column.name().length() <= LONGEST_NAME
            ? QueryCondition.BAD_COLUMN_NAME.error(column.name())
            : TableCondition.NAME_TOO_LONG.error(column.name());
      }
      if (position(column.name()) != columns.size()) {
        throw StatementCondition.DUPLICATE_COLUMN.error(column.name());
      }
      columns.add(isInPrimaryKey(column.name()) ? column.withNullable(false) : column);
    }
    Layout bare = new Layout(name, List.copyOf(columns), List.of(), engine, details(List.of()));
    List<Element.ForeignKey> kept = new ArrayList<>();
    for (Element.ForeignKey key :
        engine == Engine.INNODB ? foreignKeys : List.<Element.ForeignKey>of()) {
      kept.add(ForeignKeyRules.spelled(bare, key));
    }
    kept.sort(Comparator.comparing(Element.ForeignKey::name));
    Layout layout =
        new Layout(
            name, bare.columns(), new KeyRules(context, bare).check(keys), engine, details(kept));
    new FormulaRules(context, layout).check();
    Capacity.check(layout);
    return layout;
  }

  private Layout.Details details(List<Element.ForeignKey> references) {
    List<Element.Check> ordered = new ArrayList<>(checks);
    ordered.sort(Comparator.comparing(Element.Check::name, String.CASE_INSENSITIVE_ORDER));
    return new Layout.Details(
        temporary, collation, new TreeMap<>(options), ordered, references, context.settings());
  }
}
