package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.keyword;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/** Cases whose subject gives a table its columns: from a query, a formula or ALTER TABLE. */
final class DefinitionCases {
  private static final int MODE_PERCENT = 50;

  private final Dice dice;
  private final CaseBuilder script;
  private final ColumnValues values;
  private final TableSketch table;

  DefinitionCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.values = new ColumnValues(dice);
    this.table = new TableSketch(dice, "t");
  }

  FuzzCase createSelect() {
    Fragment query;
    if (dice.percent(35)) {
      query = phrase("SELECT _? AS v", new Expressions(dice, List.of()).shallow());
    } else {
      script.then(table.columns(dice.between(1, 2)).create(), table.fill(1, 2));
      Expressions expressions = new Expressions(dice, table.names());
      query =
          dice.choose(
              way(65, () -> phrase("SELECT _? AS v FROM t", expressions.shallow())),
              way(10, () -> phrase("SELECT a AS v FROM t")),
              way(15, () -> phrase("SELECT _? AS v FROM t", expressions.aggregate())),
              way(
                  10,
                  () ->
                      named(
                          "UNION",
                          "SELECT a AS v FROM t UNION SELECT _? FROM t",
                          expressions.shallow())));
    }
    script.settings(MODE_PERCENT);
    script.subject(
        named(
            "CREATE SELECT",
            "CREATE_? TABLE u AS _?",
            keyword(dice.percent(10), "TEMPORARY"),
            query));
    return script.then(showCreate("u"), phrase("SELECT v FROM u ORDER BY v")).as("create-select");
  }

  FuzzCase reshape() {
    if (dice.percent(40)) {
      table.keyColumn();
    }
    script.then(table.columns(2).create(), table.fill(1, 3)).settings(MODE_PERCENT);
    for (int steps = dice.between(1, 2); steps > 0; steps--) {
      script.then(dice.percent(85) ? phrase("ALTER TABLE t _?", amendment()) : wholeTable());
    }
    return script.then(showCreate("t"), phrase("SELECT * FROM t")).as("reshape");
  }

  private Fragment amendment() {
    String column = dice.pick(table.names());
    ColumnTypes.Type type = new ColumnTypes(dice).any();
    Fragment definition =
        phrase(
            "_?_?" + dice.pick("", "", "", " FIRST", " AFTER a"),
            type.sql(),
            table.attributes(type, 30));
    return dice.choose(
        way(20, () -> named("ADD", "ADD z _?", definition)),
        way(4, () -> named("ADD AUTO_INCREMENT", "ADD n TINYINT AUTO_INCREMENT UNIQUE")),
        way(12, () -> named("DROP", "DROP " + column)),
        way(20, () -> named("CHANGE", "CHANGE " + column + " y _?", definition)),
        way(6, () -> named("MODIFY", "MODIFY " + column + " _?", TextCases.textType(dice, 4))),
        way(
            15,
            () ->
                named(
                    "ADD KEY",
                    "ADD " + dice.pick("KEY", "UNIQUE", "PRIMARY KEY") + " (" + column + ")")),
        way(5, () -> named("DROP KEY", dice.pick("DROP PRIMARY KEY", "DROP KEY a"))),
        way(
            8,
            () ->
                named(
                    "SET DEFAULT",
                    "ALTER " + column + " SET DEFAULT _?",
                    values.constant(table.type(column)))),
        way(4, () -> named("ENGINE", "ENGINE=" + dice.pick("InnoDB", "MyISAM"))),
        way(4, () -> named("AUTO_INCREMENT", "AUTO_INCREMENT = " + dice.pick("1", "50", "127"))));
  }

  private Fragment wholeTable() {
    String column = dice.pick(table.names());
    return dice.choose(
        way(
            2,
            () ->
                named(
                    "CREATE INDEX",
                    "CREATE_? INDEX i ON t (" + column + ")",
                    keyword(dice.percent(50), "UNIQUE"))),
        way(1, () -> named("TRUNCATE", "TRUNCATE t")));
  }

  /** A generated column, an expression default or a CHECK, over a column that is then changed. */
  FuzzCase formula() {
    ColumnTypes types = new ColumnTypes(dice);
    ColumnTypes.Type source = types.any();
    Fragment result = types.any().sql();
    Expressions expressions = new Expressions(dice, List.of("a"));
    Fragment element =
        dice.choose(
            way(40, () -> named("STORED", "b _? AS (_?) STORED", result, expressions.shallow())),
            way(
                10,
                () ->
                    named(
                        "VIRTUAL",
                        "b _? AS (_?)",
                        result,
                        phrase(dice.pick("a", "ABS(a)", "a > 0")))),
            way(15, () -> named("DEFAULT", "b _? DEFAULT (_?)", result, expressions.shallow())),
            way(35, () -> named("CHECK", "CHECK (_?)", check(source, expressions))));
    script.settings(MODE_PERCENT);
    script.then(phrase("CREATE TABLE t (a _?, _?)", source.sql(), element));
    List<Fragment> rows = dice.several(1, 2, () -> phrase("(_?)", values.mostlyFitting(source)));
    script.subject(
        phrase(
            "INSERT_? INTO t (a) VALUES _?",
            keyword(dice.percent(20), "IGNORE"),
            Fragment.commas(rows)));
    if (dice.percent(30)) {
      script.then(named("UPDATE", "UPDATE t SET a = _?", values.mostlyFitting(source)));
    }
    return script.then(phrase("SELECT * FROM t ORDER BY a")).as("formula");
  }

  private Fragment check(ColumnTypes.Type source, Expressions expressions) {
    Fragment subject = dice.percent(60) ? phrase("a") : expressions.shallow();
    return phrase(
        "(_?) " + dice.pick("<", "<=", "=", "<>", ">=", ">") + " _?",
        subject,
        values.constant(source));
  }

  private static Fragment showCreate(String name) {
    return named("SHOW CREATE", "SHOW CREATE TABLE " + name);
  }
}
