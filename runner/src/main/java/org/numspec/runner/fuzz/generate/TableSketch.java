package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Fragment.keyword;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.optional;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A generated table, and the statements that create, fill and read it. */
final class TableSketch {
  private final Dice dice;
  private final ColumnValues values;
  private final String name;
  private final Map<String, ColumnTypes.Type> types = new LinkedHashMap<>();
  private final List<Fragment> definitions = new ArrayList<>();

  TableSketch(Dice dice, String name) {
    this.dice = dice;
    this.values = new ColumnValues(dice);
    this.name = name;
  }

  /** Adds columns that take NULL and have no default. */
  TableSketch plainColumns(int count) {
    for (int i = 0; i < count; i++) {
      column(new ColumnTypes(dice).any(), phrase(""));
    }
    return this;
  }

  /** Adds columns that may be NOT NULL and may have a default. */
  TableSketch columns(int count) {
    for (int i = 0; i < count; i++) {
      ColumnTypes.Type type = new ColumnTypes(dice).any();
      column(type, attributes(type, 7));
    }
    return this;
  }

  /** Adds a column with a key, which may be AUTO_INCREMENT. */
  TableSketch keyColumn() {
    boolean counts = dice.percent(50);
    ColumnTypes kinds = new ColumnTypes(dice);
    ColumnTypes.Type type = counts && dice.percent(90) ? kinds.integer() : kinds.any();
    Fragment attributes =
        phrase("_?_?", keyword(dice.percent(25), "NOT NULL"), keyword(counts, "AUTO_INCREMENT"));
    String column = nextName();
    if (dice.percent(70)) {
      Fragment key = keyword(true, dice.pick("PRIMARY KEY", "PRIMARY KEY", "UNIQUE"));
      column(type, phrase("_?_?", attributes, key));
    } else {
      column(type, attributes);
      String key = dice.pick("PRIMARY KEY", "UNIQUE", "KEY");
      definitions.add(new Fragment.OfColumn(column, named(key, key + " (" + column + ")")));
    }
    return this;
  }

  Fragment attributes(ColumnTypes.Type type, int defaultPercent) {
    return phrase(
        "_?_?",
        keyword(dice.percent(18), dice.percent(90) ? "NOT NULL" : "NULL"),
        optional(
            dice.percent(defaultPercent), named("DEFAULT", " DEFAULT _?", values.constant(type))));
  }

  void column(ColumnTypes.Type type, Fragment attributes) {
    String column = nextName();
    types.put(column, type);
    definitions.add(
        new Fragment.OfColumn(column, phrase(column + " _?_?", type.sql(), attributes)));
  }

  private String nextName() {
    return String.valueOf((char) ('a' + types.size()));
  }

  List<String> names() {
    return List.copyOf(types.keySet());
  }

  ColumnTypes.Type type(String column) {
    return Objects.requireNonNull(types.get(column));
  }

  Fragment create() {
    String engine =
        "ENGINE=" + dice.pick("InnoDB", "MyISAM", "MyISAM", "MyISAM", "MEMORY", "MEMORY");
    return phrase(
        "CREATE TABLE " + name + " (_?)_?",
        new Fragment.Series(", ", definitions, definitions.size()),
        keyword(dice.percent(60), engine));
  }

  /** One item for each column. */
  Fragment perColumn(String separator, Function<String, Fragment> item) {
    List<Fragment> items = new ArrayList<>();
    types.keySet().forEach(column -> items.add(new Fragment.OfColumn(column, item.apply(column))));
    return new Fragment.Series(separator, items, items.size());
  }

  Fragment rows(int fewest, int most, Function<ColumnTypes.Type, Fragment> value) {
    return Fragment.commas(
        dice.several(
            fewest, most, () -> phrase("(_?)", perColumn(", ", c -> value.apply(type(c))))));
  }

  /** Rows for a later statement to work on. */
  Fragment fill(int fewest, int most) {
    return phrase(
        "INSERT_? INTO " + name + " VALUES _?",
        keyword(true, "IGNORE"),
        rows(fewest, most, values::fitting));
  }

  /** Rows with so few different values that they fall into groups, and match other tables'. */
  Fragment fillAlike(int fewest, int most) {
    return phrase(
        "INSERT IGNORE INTO " + name + " VALUES _?",
        rows(
            fewest,
            most,
            type ->
                dice.percent(60)
                    ? new Fragment.Literal(dice.pick("0", "1", "1", "2", "2", "-1", "1.1", "2.5"))
                    : values.fitting(type)));
  }

  /** Adds a key of this sort, such as UNIQUE, over a column. */
  TableSketch key(String sort, String column) {
    definitions.add(new Fragment.OfColumn(column, named(sort, sort + " (" + column + ")")));
    return this;
  }

  /** The columns as a join names them. */
  List<String> qualifiedNames() {
    return names().stream().map(column -> name + "." + column).toList();
  }

  /** Every column, as sort keys that leave no two different rows tied. */
  Fragment totalOrder() {
    return perColumn(", ", Fragment::phrase);
  }

  Fragment contents() {
    return phrase("SELECT * FROM " + name + " ORDER BY _?", totalOrder());
  }
}
