package org.numspec.reference.statement.definition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Schema;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;
import org.numspec.reference.util.Lists;

/** Checks a table's keys against its columns, and names those that have no name. */
final class KeyRules {
  private static final int LONGEST_KEY = 3072;
  private static final int LONGEST_MYISAM_KEY = 1000;
  private static final int LONGEST_OLD_PART = 767;
  private static final int MOST_PARTS = 16;
  private static final int MOST_KEYS = 64;

  private final Context context;
  private final Layout bare;
  private final List<Key> keys = new ArrayList<>();

  KeyRules(Context context, Layout bare) {
    this.context = context;
    this.bare = bare;
  }

  /** Warns of each key that repeats an earlier one, unless its name is among the {@code known}. */
  static void warnOfRepeats(Context context, Layout layout, List<Key> known) {
    Set<List<Object>> seen = new HashSet<>();
    for (Key key : layout.allKeys()) {
      KeyDefinition definition = key.definition();
      boolean first =
          seen.add(
              List.of(key.sort(), definition.parts(), definition.options().using().equals("HASH")));
      if (!first && !Lists.any(known, old -> old.name().equals(key.name()))) {
        context.warn(
            StatementCondition.DUPLICATE_INDEX, key.name(), Schema.qualified(layout.name()));
      }
    }
  }

  List<Key> check(List<KeyDefinition> definitions) {
    for (int i = 0; i < definitions.size(); i++) {
      if (!isSuperseded(definitions, i)) {
        keys.add(key(definitions.get(i)));
      }
    }
    keys.sort(
        Comparator.comparing(Key::sort)
            .thenComparing(key -> key.isUnique() && !bare.isNeverNull(key))
            .thenComparing(key -> key.isUnique() && key.isPrefixed()));
    int auto = bare.autoColumn();
    // MyISAM counts within each group of the columns before it.
    boolean keyed =
        Lists.any(
            keys,
            key ->
                bare.engine() == Engine.MYISAM
                    ? key.columns().contains(auto)
                    : key.columns().get(0) == auto);
    if (auto >= 0 && (Lists.filter(bare.columns(), Column::autoIncrement).size() > 1 || !keyed)) {
      throw StatementCondition.BAD_AUTO_COLUMN.error();
    }
    return List.copyOf(keys);
  }

  /** A key that a foreign key implies gives way to any other that starts with its columns. */
  private boolean isSuperseded(List<KeyDefinition> definitions, int index) {
    KeyDefinition key = definitions.get(index);
    List<Integer> columns = bare.positions(key.columns());
    for (int i = 0; i < definitions.size() && key.options().implied(); i++) {
      KeyDefinition other = definitions.get(i);
      if (new Key(other, bare.positions(other.columns())).startsWith(columns)
          && (!other.options().implied() || other.parts().size() > columns.size() || i > index)) {
        return true;
      }
    }
    return false;
  }

  private Key key(KeyDefinition definition) {
    List<Integer> positions = new ArrayList<>();
    List<KeyDefinition.Part> parts = new ArrayList<>();
    long bytes = 0;
    for (KeyDefinition.Part written : definition.parts()) {
      int position = bare.position(written.column());
      if (position < 0) {
        throw StatementCondition.NO_KEY_COLUMN.error(written.column());
      }
      if (positions.contains(position)) {
        throw StatementCondition.DUPLICATE_COLUMN.error(written.column());
      }
      Column column = bare.columns().get(position);
      bytes +=
          definition.sort() == KeyDefinition.Sort.FULLTEXT
              ? searched(column)
              : bytes(definition, written, column);
      boolean whole = !column.type().isLarge() && written.prefix() == column.type().length();
      positions.add(position);
      parts.add(
          new KeyDefinition.Part(
              column.name(), whole ? 0 : written.prefix(), written.descending()));
    }
    if (bytes > longest()) {
      throw TableCondition.KEY_TOO_LONG.error(longest());
    }
    if (parts.size() > MOST_PARTS
        || keys.size() >= MOST_KEYS
        || !definition.options().visible() && definition.sort() != KeyDefinition.Sort.PLAIN) {
      throw new UnsupportedSql("so many keys or parts, or an invisible unique key");
    }
    return new Key(
        new KeyDefinition(
            definition.sort(), name(definition, parts.get(0).column()), parts, options(definition)),
        positions);
  }

  private int searched(Column column) {
    ColumnType type = column.type();
    if (type.dataType().isCarried()
        || type.encoding() == Encoding.BINARY
        || column.isGenerated()
        || bare.engine() == Engine.MEMORY
        || bare.details().temporary()) {
      throw new UnsupportedSql("a FULLTEXT key on '" + column.name() + "'");
    }
    return 0;
  }

  private int bytes(KeyDefinition key, KeyDefinition.Part part, Column column) {
    ColumnType type = column.type();
    if (type.dataType() == DataType.JSON) {
      throw new UnsupportedSql("a key on a JSON column");
    }
    if (type.isLarge() && part.prefix() == 0) {
      throw bare.engine() == Engine.MEMORY
          ? TableCondition.NO_LARGE_COLUMNS.error()
          : TableCondition.PREFIX_NEEDED.error(part.column());
    }
    if (part.prefix() > 0
        && (!type.isText() || type.dataType().isCarried() || part.prefix() > type.length())) {
      throw TableCondition.BAD_PREFIX.error();
    }
    if (part.descending() && bare.engine() != Engine.INNODB) {
      throw TableCondition.NO_DESCENDING_KEYS.error();
    }
    if (column.has(Formula.Role.VIRTUAL) && key.sort() == KeyDefinition.Sort.PRIMARY) {
      throw ConstraintCondition.NOT_FOR_GENERATED.error(
          "Defining a virtual generated column as primary key");
    }
    if (column.has(Formula.Role.VIRTUAL) && bare.engine() == Engine.MYISAM) {
      throw TableCondition.ENGINE_LACKS_OPTION.error(
          bare.engine().title(), "Index on virtual generated column");
    }
    int bytes = Capacity.bytes(type, part.prefix() > 0 ? part.prefix() : type.length());
    if (bytes == 0) {
      throw TableCondition.CANNOT_INDEX.error(part.column());
    }
    int most = Capacity.hasShortKeys(bare) ? LONGEST_OLD_PART : longest();
    if (bytes > most) {
      if (key.sort() == KeyDefinition.Sort.PLAIN && !context.settings().isStrict()) {
        throw new UnsupportedSql("a key so long that it is shortened");
      }
      throw TableCondition.KEY_TOO_LONG.error(most);
    }
    return bytes;
  }

  private int longest() {
    return bare.engine() == Engine.MYISAM ? LONGEST_MYISAM_KEY : LONGEST_KEY;
  }

  private KeyDefinition.Options options(KeyDefinition key) {
    KeyDefinition.Options given = key.options();
    if (!given.using().equals("HASH")
        || bare.engine() == Engine.MEMORY
        || !context.has(DefinitionTrait.DATA_DICTIONARY)) {
      return given;
    }
    context.diagnostics().note(TableCondition.NO_HASH_KEYS);
    return new KeyDefinition.Options("", given.comment(), given.visible(), given.implied());
  }

  private String name(KeyDefinition definition, String firstColumn) {
    Predicate<String> taken = name -> Lists.any(keys, key -> key.name().equalsIgnoreCase(name));
    if (definition.sort() == KeyDefinition.Sort.PRIMARY) {
      if (taken.test("PRIMARY")) {
        throw StatementCondition.MULTIPLE_PRIMARY_KEYS.error();
      }
      return "PRIMARY";
    }
    if (taken.test(definition.name())) {
      throw StatementCondition.DUPLICATE_KEY_NAME.error(definition.name());
    }
    String base = definition.name().isEmpty() ? firstColumn : definition.name();
    String name = base;
    for (int suffix = 2; taken.test(name); suffix++) {
      name = base + "_" + suffix;
    }
    return name;
  }
}
