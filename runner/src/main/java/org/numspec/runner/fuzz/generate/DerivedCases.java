package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.keyword;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.optional;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/** Cases in which a value passes through a derived table, WITH or a view, merged or not. */
final class DerivedCases {
  private final Dice dice;
  private final CaseBuilder script;
  private final Expressions expressions;

  DerivedCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    TableSketch table = new TableSketch(dice, "t").columns(dice.between(1, 2));
    this.expressions = new Expressions(dice, table.names());
    script.then(table.create(), table.fillAlike(1, 3)).settings(10);
  }

  FuzzCase derived() {
    Fragment query =
        dice.percent(80)
            ? named("derived table", "SELECT _? FROM (_?) AS d_?", outer(), inner(), rest())
            : named("WITH", "WITH d AS (_?) SELECT _? FROM d_?", inner(), outer(), rest());
    return script.subject(query).as("derived");
  }

  FuzzCase view() {
    Fragment algorithm = keyword(dice.percent(25), "ALGORITHM=" + dice.pick("TEMPTABLE", "MERGE"));
    return script
        .then(named("view", "CREATE_? VIEW d AS _?", algorithm, inner()))
        .subject(phrase("SELECT _? FROM d_?", outer(), rest()))
        .as("view");
  }

  private Fragment inner() {
    Expressions constants = new Expressions(dice, List.of());
    return dice.choose(
        way(35, () -> phrase("SELECT _? AS x FROM t", expressions.shallow())),
        way(15, () -> named("LIMIT", "SELECT _? AS x FROM t LIMIT 9", expressions.shallow())),
        way(15, () -> phrase("SELECT _? AS x", constants.shallow())),
        way(12, () -> phrase("SELECT _? AS x FROM t", expressions.aggregate())),
        way(
            8,
            () ->
                named(
                    "GROUP BY",
                    "SELECT _? AS x FROM t GROUP BY a",
                    GroupCases.aggregate(expressions))),
        way(5, () -> named("DISTINCT", "SELECT DISTINCT _? AS x FROM t", expressions.shallow())),
        way(
            10,
            () ->
                named(
                    "UNION",
                    "SELECT a AS x FROM t " + dice.pick("UNION", "UNION ALL") + " SELECT _?",
                    constants.shallow())));
  }

  private Fragment outer() {
    Fragment column = new Fragment.Literal("x");
    return phrase(
        "_? AS v", dice.percent(45) ? column : new Expressions(dice, List.of("x")).around(column));
  }

  private Fragment rest() {
    Fragment bound = new Fragment.Literal(dice.pick("0", "1", "2", "1.1", "-1", "0.3333", "1e0"));
    String comparison = dice.pick("=", "<", ">", "<>");
    return phrase(
        "_? ORDER BY v",
        optional(dice.percent(15), named("WHERE", " WHERE x " + comparison + " _?", bound)));
  }
}
