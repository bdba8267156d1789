package org.numspec.reference.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.util.Lists;

/** A table's checked definition. Keys are in the order that the server checks them. */
public record Layout(String name, List<Column> columns, List<Key> keys, Engine engine) {

  /** Checks the keys against the columns, and names those that have no name. */
  public static Layout of(
      String name, List<Column> columns, List<KeyDefinition> definitions, Engine engine) {
    Layout bare = new Layout(name, columns, List.of(), engine);
    for (int i = 0; i < columns.size(); i++) {
      if (bare.position(columns.get(i).name()) != i) {
        throw StatementCondition.DUPLICATE_COLUMN.error(columns.get(i).name());
      }
    }
    List<Key> keys = new ArrayList<>();
    for (KeyDefinition definition : definitions) {
      Set<Integer> used = new LinkedHashSet<>();
      for (String column : definition.columns()) {
        if (!used.add(bare.keyColumn(column))) {
          throw StatementCondition.DUPLICATE_COLUMN.error(column);
        }
      }
      keys.add(new Key(definition.sort(), keyName(definition, keys), List.copyOf(used)));
    }
    keys.sort(
        Comparator.comparing(Key::sort)
            .thenComparing(key -> key.isUnique() && !bare.isNeverNull(key)));
    Layout layout = new Layout(name, columns, List.copyOf(keys), engine);
    int auto = layout.autoColumn();
    boolean leadsKey = Lists.any(keys, key -> key.columns().get(0) == auto);
    if (engine == Engine.MYISAM
        && !leadsKey
        && Lists.any(keys, key -> key.columns().contains(auto))) {
      throw new UnsupportedSql("AUTO_INCREMENT on a later column of a MyISAM key");
    }
    if (auto >= 0 && (columns.stream().filter(Column::autoIncrement).count() > 1 || !leadsKey)) {
      throw StatementCondition.BAD_AUTO_COLUMN.error();
    }
    return layout;
  }

  private static String keyName(KeyDefinition definition, List<Key> earlier) {
    Predicate<String> taken = name -> Lists.any(earlier, key -> key.name().equalsIgnoreCase(name));
    if (definition.sort() == KeyDefinition.Sort.PRIMARY) {
      if (taken.test("PRIMARY")) {
        throw StatementCondition.MULTIPLE_PRIMARY_KEYS.error();
      }
      return "PRIMARY";
    }
    if (taken.test(definition.name())) {
      throw StatementCondition.DUPLICATE_KEY_NAME.error(definition.name());
    }
    String base = definition.name().isEmpty() ? definition.columns().get(0) : definition.name();
    String name = base;
    for (int suffix = 2; taken.test(name); suffix++) {
      name = base + "_" + suffix;
    }
    return name;
  }

  /** Warns of each key that repeats an earlier one, unless its name is among the {@code known}. */
  public void warnOfRepeatedKeys(Context context, List<Key> known) {
    Set<List<Object>> seen = new HashSet<>();
    for (Key key : keys) {
      if (!seen.add(List.of(key.sort(), key.columns())) && !known.contains(key)) {
        context.warn(StatementCondition.DUPLICATE_INDEX, key.name(), Schema.qualified(name));
      }
    }
  }

  /** The position of the column with this name, in any case, or -1. */
  public int position(String column) {
    return find(candidate -> candidate.name().equalsIgnoreCase(column));
  }

  /** The position of the AUTO_INCREMENT column, or -1. */
  public int autoColumn() {
    return find(Column::autoIncrement);
  }

  /** The primary key, or the unique key that stands in for one. */
  public Optional<Key> identity() {
    for (Key key : keys) {
      if (key.isUnique() && isNeverNull(key)) {
        return Optional.of(key);
      }
    }
    return Optional.empty();
  }

  /** The key in whose order InnoDB keeps the rows. */
  public Optional<Key> clusteredKey() {
    return engine == Engine.INNODB ? identity() : Optional.empty();
  }

  private int find(Predicate<Column> wanted) {
    for (int i = 0; i < columns.size(); i++) {
      if (wanted.test(columns.get(i))) {
        return i;
      }
    }
    return -1;
  }

  private int keyColumn(String column) {
    int position = position(column);
    if (position < 0) {
      throw StatementCondition.NO_KEY_COLUMN.error(column);
    }
    return position;
  }

  private boolean isNeverNull(Key key) {
    return !Lists.any(key.columns(), column -> columns.get(column).nullable());
  }
}
