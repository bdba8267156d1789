package org.numspec.reference.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.syntax.TableOptions;
import org.numspec.reference.text.Collation;
import org.numspec.reference.util.Lists;

/** A table's checked definition. Keys are in the order that the server checks them. */
public record Layout(
    String name, List<Column> columns, List<Key> allKeys, Engine engine, Details details) {
  /**
   * What only the statements that define and change a table need of it.
   *
   * @param checks in the order of their names, as are the foreign keys
   * @param settings those under which the table was defined, or null for a query's own table
   */
  public record Details(
      boolean temporary,
      Collation collation,
      Map<TableOptions.Inert, String> options,
      List<Element.Check> checks,
      List<Element.ForeignKey> foreignKeys,
      @Nullable Settings settings) {
    static final Details NONE =
        new Details(false, Collation.BINARY, Map.of(), List.of(), List.of(), null);
  }

  public Layout(String name, List<Column> columns, List<Key> keys, Engine engine) {
    this(name, columns, keys, engine, Details.NONE);
  }

  /** The keys through which a statement may find rows. */
  public List<Key> keys() {
    Predicate<Key> usable =
        key -> key.sort() != KeyDefinition.Sort.FULLTEXT && key.definition().options().visible();
    return Lists.all(allKeys, usable) ? allKeys : Lists.filter(allKeys, usable);
  }

  /** The position of the column with this name, in any case, or -1. */
  public int position(String column) {
    return find(candidate -> candidate.name().equalsIgnoreCase(column));
  }

  public List<Integer> positions(List<String> names) {
    return Lists.map(names, this::position);
  }

  /** The position of the AUTO_INCREMENT column, or -1. */
  public int autoColumn() {
    return find(Column::autoIncrement);
  }

  /** InnoDB has a next AUTO_INCREMENT value only if it has such a column. */
  public boolean keepsSequence() {
    return engine != Engine.INNODB || autoColumn() >= 0;
  }

  /** The columns for each of whose values AUTO_INCREMENT counts apart; mostly there are none. */
  public List<Integer> autoGroup() {
    int auto = autoColumn();
    List<Key> holding = Lists.filter(allKeys, key -> key.columns().contains(auto));
    if (holding.isEmpty() || Lists.any(holding, key -> key.columns().get(0) == auto)) {
      return List.of();
    }
    List<Integer> columns = holding.get(0).columns();
    return columns.subList(0, columns.indexOf(auto));
  }

  /** The primary key, or the unique key that stands in for one. */
  public Optional<Key> identity() {
    for (Key key : allKeys) {
      if (key.sort() == KeyDefinition.Sort.PRIMARY
          || key.isUnique()
              && isNeverNull(key)
              && !key.isPrefixed()
              && !Lists.any(key.columns(), part -> columns.get(part).has(Formula.Role.VIRTUAL))) {
        return Optional.of(key);
      }
    }
    return Optional.empty();
  }

  /** The key in whose order InnoDB keeps the rows. */
  public Optional<Key> clusteredKey() {
    return engine == Engine.INNODB ? identity() : Optional.empty();
  }

  /** The first key that starts with these columns. */
  public Optional<Key> keyOn(List<String> names) {
    List<Integer> wanted = positions(names);
    return allKeys.stream().filter(key -> key.startsWith(wanted)).findFirst();
  }

  public boolean isNeverNull(Key key) {
    return !Lists.any(key.columns(), column -> columns.get(column).nullable());
  }

  private int find(Predicate<Column> wanted) {
    for (int i = 0; i < columns.size(); i++) {
      if (wanted.test(columns.get(i))) {
        return i;
      }
    }
    return -1;
  }
}
