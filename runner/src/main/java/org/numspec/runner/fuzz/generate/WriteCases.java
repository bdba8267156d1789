package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.keyword;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;
import java.util.function.Supplier;

/** Cases in which a write meets another row: by a unique key, a foreign key or a rollback. */
final class WriteCases {
  private static final int MODE_PERCENT = 50;

  private final Dice dice;
  private final CaseBuilder script;
  private final ColumnValues values;
  private final TableSketch table;

  WriteCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.values = new ColumnValues(dice);
    this.table = new TableSketch(dice, "t");
  }

  FuzzCase upsert() {
    script.then(table.keyColumn().columns(1).create());
    List<Fragment> keys = dice.several(2, 2, () -> values.fitting(table.type("a")));
    Supplier<Fragment> row =
        () ->
            phrase(
                "(_?, _?)",
                dice.percent(85) ? dice.pick(keys) : values.daring(table.type("a")),
                values.mostlyFitting(table.type("b")));
    script.then(phrase("INSERT IGNORE INTO t VALUES _?", row.get())).settings(MODE_PERCENT);
    Fragment rows = Fragment.commas(dice.several(1, 3, row));
    script.subject(
        dice.percent(30)
            ? named("REPLACE", "REPLACE INTO t VALUES _?", rows)
            : named(
                "ON DUPLICATE KEY UPDATE",
                "INSERT_? INTO t VALUES _?_?",
                keyword(dice.percent(15), "IGNORE"),
                rows,
                onDuplicate()));
    return script.then(table.contents()).as("upsert");
  }

  private Fragment onDuplicate() {
    boolean aliased = dice.percent(20);
    List<String> names = aliased ? List.of("t.b", "n.b") : List.of("a", "b", "VALUES(b)");
    String column = dice.percent(85) ? "b" : "a";
    Fragment value =
        dice.choose(
            way(3, () -> phrase(dice.pick(names))),
            way(5, () -> new Expressions(dice, names).shallow()),
            way(2, () -> values.daring(table.type(column))));
    return phrase((aliased ? " AS n" : "") + " ON DUPLICATE KEY UPDATE " + column + " = _?", value);
  }

  FuzzCase transaction() {
    script.then(table.keyColumn().columns(1).create(), table.fill(1, 2)).settings(MODE_PERCENT);
    script.then(named("BEGIN", dice.pick("BEGIN", "START TRANSACTION", "SET autocommit = 0")));
    for (int steps = dice.between(2, 5); steps > 0; steps--) {
      script.then(
          dice.choose(
              way(
                  6,
                  () -> phrase("INSERT INTO t VALUES _?", table.rows(1, 2, values::mostlyFitting))),
              way(
                  3,
                  () ->
                      named(
                          "UPDATE", "UPDATE t SET b = _?", values.mostlyFitting(table.type("b")))),
              way(
                  2,
                  () -> named("DELETE", "DELETE FROM t ORDER BY _? LIMIT 1", table.totalOrder())),
              way(
                  4,
                  () ->
                      named(
                          "SAVEPOINT",
                          dice.pick(
                              "SAVEPOINT p",
                              "SAVEPOINT p",
                              "ROLLBACK TO p",
                              "RELEASE SAVEPOINT p"))),
              way(
                  2,
                  () ->
                      named(
                          "COMMIT",
                          dice.pick(
                              "COMMIT",
                              "BEGIN",
                              "SET autocommit = 1",
                              "DROP TABLE IF EXISTS s")))));
    }
    script.then(named("ROLLBACK", dice.pick("ROLLBACK", "ROLLBACK", "ROLLBACK TO p")));
    return script.then(table.contents()).as("transaction");
  }

  FuzzCase foreignKey() {
    ColumnTypes.Type type = new ColumnTypes(dice).any();
    List<Fragment> keys = dice.several(3, 3, () -> values.fitting(type));
    Supplier<Fragment> key = () -> dice.percent(80) ? dice.pick(keys) : values.daring(type);
    Supplier<Fragment> ignore = () -> keyword(dice.percent(25), "IGNORE");
    script.then(
        phrase("CREATE TABLE p (a _? PRIMARY KEY)", type.sql()),
        phrase(
            "CREATE TABLE c (a _?, FOREIGN KEY (a) REFERENCES p (a)_?_?)",
            type.sql(),
            action("DELETE"),
            action("UPDATE")),
        phrase("INSERT IGNORE INTO p VALUES (_?), (_?)", keys.get(0), keys.get(1)));
    script.settings(MODE_PERCENT);
    script.then(phrase("INSERT_? INTO c VALUES (_?), (_?)", ignore.get(), keys.get(0), key.get()));
    script.subject(
        dice.choose(
            way(2, () -> named("DELETE", "DELETE_? FROM p ORDER BY a LIMIT 1", ignore.get())),
            way(
                2,
                () ->
                    named(
                        "UPDATE",
                        "UPDATE_? p SET a = _? ORDER BY a LIMIT 1",
                        ignore.get(),
                        key.get())),
            way(2, () -> named("UPDATE", "UPDATE_? c SET a = _?", ignore.get(), key.get())),
            way(1, () -> named("REPLACE", "REPLACE INTO p VALUES (_?)", key.get()))));
    return script
        .then(phrase("SELECT a FROM p ORDER BY a"), phrase("SELECT a FROM c ORDER BY a"))
        .as("foreign-key");
  }

  private Fragment action(String event) {
    String action = dice.pick("CASCADE", "SET NULL", "RESTRICT", "NO ACTION");
    return keyword(dice.percent(50), "ON " + event + " " + action);
  }
}
