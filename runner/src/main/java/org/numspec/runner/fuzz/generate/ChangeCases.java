package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.keyword;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.optional;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/** Cases whose subject changes a table, which is then read back. */
final class ChangeCases {
  private static final int MODE_PERCENT = 60;

  private final Dice dice;
  private final CaseBuilder script;
  private final ColumnValues values;
  private final TableSketch table;

  ChangeCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.values = new ColumnValues(dice);
    this.table = new TableSketch(dice, "t");
  }

  FuzzCase assignment() {
    script.then(table.columns(1).create());
    String form =
        dice.choose(
            way(80, () -> "VALUES (_?)"),
            way(10, () -> "(a) VALUES (_?)"),
            way(10, () -> "SET a = _?"));
    Fragment value = values.daring(table.type("a"));
    return change("assignment", phrase("INSERT_? INTO t " + form, ignore(), value));
  }

  FuzzCase severalRows() {
    script.then(table.columns(dice.between(1, 3)).create());
    return change("rows", insertRows());
  }

  FuzzCase keys() {
    script.then(table.keyColumn().columns(dice.between(0, 1)).create());
    if (dice.percent(60)) {
      script.then(table.fill(1, 2));
    }
    script.settings(MODE_PERCENT).subject(insertRows());
    if (dice.percent(40)) {
      script.then(phrase("INSERT INTO t () VALUES ()"));
    }
    return script.then(table.contents()).as("keys");
  }

  /** Several changes to one table, each of which meets what the ones before it left. */
  FuzzCase history() {
    script.then(table.keyColumn().columns(1).create(), table.fill(1, 3)).settings(MODE_PERCENT);
    Expressions expressions = new Expressions(dice, table.names());
    for (int steps = dice.between(2, 4); steps > 0; steps--) {
      script.then(
          dice.choose(
              way(4, this::insertRows),
              way(
                  2,
                  () ->
                      phrase(
                          "INSERT_? INTO t (b) VALUES (_?)",
                          ignore(),
                          values.fitting(table.type("b")))),
              way(
                  2,
                  () ->
                      named(
                          "UPDATE",
                          "UPDATE_? t SET _? ORDER BY _?",
                          ignore(),
                          setClause(expressions),
                          table.totalOrder())),
              way(
                  1,
                  () -> named("DELETE", "DELETE FROM t ORDER BY _? LIMIT 1", table.totalOrder())),
              way(
                  1,
                  () ->
                      named(
                          "ALTER",
                          "ALTER TABLE t MODIFY " + dice.pick("a", "b") + " _?",
                          new ColumnTypes(dice).any().sql()))));
    }
    return script.then(table.contents()).as("history");
  }

  private Fragment insertRows() {
    if (table.names().size() > 1 && dice.percent(20)) {
      String column = dice.pick(table.names());
      List<Fragment> rows =
          dice.several(1, 3, () -> phrase("(_?)", values.mostlyFitting(table.type(column))));
      return phrase("INSERT_? INTO t (" + column + ") VALUES _?", ignore(), Fragment.commas(rows));
    }
    return phrase("INSERT_? INTO t VALUES _?", ignore(), table.rows(2, 4, values::mostlyFitting));
  }

  FuzzCase insertSelect() {
    script.then(table.columns(1).create());
    Fragment query = phrase("SELECT _?", new Expressions(dice, List.of()).shallow());
    if (dice.percent(75)) {
      TableSketch source = new TableSketch(dice, "s").plainColumns(1);
      script.then(source.create(), source.fill(1, 3));
      Fragment value =
          dice.percent(60) ? phrase("a") : new Expressions(dice, source.names()).shallow();
      query = phrase("SELECT _? FROM s", value);
    }
    return change("insert-select", named("INSERT SELECT", "INSERT_? INTO t _?", ignore(), query));
  }

  FuzzCase update() {
    boolean keyed = dice.percent(12);
    if (keyed) {
      table.keyColumn();
    }
    script.then(table.columns(dice.between(1, 2)).create(), table.fill(1, 3));
    Expressions expressions = new Expressions(dice, table.names());
    List<Fragment> assignments =
        dice.several(1, dice.percent(80) ? 1 : 2, () -> setClause(expressions));
    return change(
        "update",
        named(
            "UPDATE",
            "UPDATE_? t SET _?_?_?",
            ignore(),
            Fragment.commas(assignments),
            script.where(expressions, 25),
            // With a key, the order of the rows decides which of them collide.
            keyed ? phrase(" ORDER BY _?", table.totalOrder()) : firstRows()));
  }

  private Fragment setClause(Expressions expressions) {
    String column = dice.pick(table.names());
    Fragment value = dice.percent(65) ? expressions.shallow() : values.daring(table.type(column));
    return phrase(column + " = _?", value);
  }

  FuzzCase delete() {
    script.then(table.columns(dice.between(1, 2)).create(), table.fill(2, 4));
    Fragment where = script.where(new Expressions(dice, table.names()), 90);
    return change("delete", named("DELETE", "DELETE FROM t_?_?", where, firstRows()));
  }

  private Fragment firstRows() {
    String limit = " LIMIT " + dice.between(1, 2);
    return optional(dice.percent(10), named("LIMIT", " ORDER BY _?" + limit, table.totalOrder()));
  }

  FuzzCase alter() {
    script.then(table.columns(dice.pick(List.of(1, 1, 2))).create(), table.fill(1, 3));
    ColumnTypes.Type type = new ColumnTypes(dice).any();
    String template = "ALTER TABLE t MODIFY " + dice.pick("", "COLUMN ") + "a _?_?";
    script.settings(MODE_PERCENT);
    script.subject(named("ALTER", template, type.sql(), table.attributes(type, 7)));
    if (dice.percent(20)) {
      script.then(showColumns());
    }
    return script.then(table.contents()).as("alter");
  }

  FuzzCase load() {
    script.then(table.columns(dice.between(1, 2)).create());
    String separator = dice.pick("\t", ",");
    script.file(dice.several(1, 3, () -> line(separator)));
    String fields = separator.equals(",") ? " FIELDS TERMINATED BY ','" : "";
    String template = "LOAD DATA LOCAL INFILE '" + FuzzCase.FILE_NAME + "'_? INTO TABLE t" + fields;
    return change("load", named("LOAD DATA", template, ignore()));
  }

  private Fragment line(String separator) {
    Fragment fields = table.perColumn(separator, column -> values.field(table.type(column)));
    return dice.choose(
        way(90, () -> fields),
        way(5, () -> values.field(table.type("a"))),
        way(5, () -> phrase("_?" + separator + "7", fields)));
  }

  FuzzCase definition() {
    script.settings(25);
    if (dice.percent(20)) {
      script.subject(phrase("CREATE TABLE t (a _?)", new ColumnTypes(dice).atTheLimit()));
      return script.then(showColumns()).as("definition");
    }
    if (dice.percent(35)) {
      table.keyColumn();
    }
    ColumnTypes.Type type = new ColumnTypes(dice).any();
    table.column(type, table.attributes(type, 60));
    script.subject(table.create()).then(showColumns());
    if (dice.percent(50)) {
      script.then(phrase("INSERT INTO t VALUES ()"), table.contents());
    }
    if (dice.percent(10)) {
      script.then(phrase(dice.pick("DROP TABLE t", "DROP TABLE IF EXISTS t, s", "DROP TABLE s")));
    }
    return script.as("definition");
  }

  private FuzzCase change(String kind, Fragment statement) {
    return script.settings(MODE_PERCENT).subject(statement).then(table.contents()).as(kind);
  }

  private Fragment ignore() {
    return keyword(dice.percent(15), "IGNORE");
  }

  private static Fragment showColumns() {
    return named("SHOW COLUMNS", "SHOW COLUMNS FROM t");
  }
}
