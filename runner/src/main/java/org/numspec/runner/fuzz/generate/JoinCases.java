package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.optional;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/**
 * Cases that match rows: two tables with each other, or a key with a constant. A join's conditions
 * raise no warnings, since how many a server raises depends on the order of tables that it picks.
 */
final class JoinCases {
  private final Dice dice;
  private final CaseBuilder script;

  JoinCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
  }

  FuzzCase join() {
    TableSketch left = new TableSketch(dice, "t").columns(2);
    TableSketch right = new TableSketch(dice, "s");
    boolean keyed = dice.percent(20);
    if (keyed) {
      // Between like columns, a key finds what a comparison does, so the plan cannot show.
      right.column(left.type("a"), phrase(""));
      right.columns(1).key(dice.pick("KEY", "UNIQUE", "PRIMARY KEY"), "a");
    } else {
      right.columns(2);
    }
    script.then(left.create(), left.fillAlike(1, 3), right.create(), right.fillAlike(1, 3));
    Fragment from = from(keyed ? "=" : dice.pick("=", "=", "=", "=", "<", ">=", "<>", "<=>"));
    Fragment query =
        dice.choose(
            way(35, () -> phrase("SELECT * FROM _? ORDER BY t.a, t.b, s.a, s.b", from)),
            way(35, () -> phrase("SELECT _? AS v FROM _? ORDER BY v, t.a, s.a", both(), from)),
            way(15, () -> phrase("SELECT COUNT(*), _? FROM _?", total(), from)),
            way(15, () -> phrase("SELECT t.b, _? FROM _? GROUP BY t.b ORDER BY 1", total(), from)));
    return script.subject(query).as("join");
  }

  private Fragment from(String comparison) {
    String join = dice.pick("JOIN", "JOIN", "INNER JOIN", "LEFT JOIN", "LEFT JOIN", "RIGHT JOIN");
    Fragment match =
        phrase(
            "t.a " + comparison + " s.a_?",
            optional(dice.percent(15), named("AND", " AND _?", filter())));
    Fragment where = optional(dice.percent(15), named("WHERE", " WHERE _?", filter()));
    return dice.choose(
        way(70, () -> named(join, "t " + join + " s ON _?_?", match, where)),
        way(12, () -> named("USING", "t " + join + " s USING (a)_?", where)),
        way(13, () -> named("comma join", "t, s WHERE _?", match)),
        way(5, () -> named("CROSS JOIN", "t CROSS JOIN s_?", where)));
  }

  private Fragment filter() {
    return phrase(
        dice.pick("t.b", "s.b") + " _?",
        dice.percent(25)
            ? phrase(dice.pick("IS NULL", "IS NOT NULL"))
            : phrase(
                dice.pick("=", "<", ">", "<>") + " _?",
                new Fragment.Literal(dice.pick("0", "1", "2", "1.1", "-1", "1e0"))));
  }

  private Fragment both() {
    List<Fragment> operands = List.of(new Fragment.Literal("t.b"), new Fragment.Literal("s.b"));
    return dice.percent(70)
        ? Expressions.operator(dice.pick("+", "-", "*", "/", "%", "=", "<"), operands)
        : Expressions.function(dice.pick("IFNULL", "COALESCE", "GREATEST"), operands);
  }

  /** The order of a sum of doubles would show the plan too, so sums are of exact numbers. */
  private Fragment total() {
    String name = dice.pick("COUNT", "MIN", "MAX", "SUM", "AVG");
    boolean adds = name.equals("SUM") || name.equals("AVG");
    return named(name, name + (adds ? "(s.b > 0)" : "(s.b)"));
  }

  FuzzCase lookup() {
    TableSketch table = new TableSketch(dice, "t").columns(2);
    table.key(dice.pick("KEY", "KEY", "KEY", "UNIQUE", "PRIMARY KEY"), "a");
    Fragment test =
        dice.choose(
            way(55, () -> phrase(dice.pick("=", "=", "=", "<=>") + " _?", sought())),
            way(25, () -> phrase(dice.pick("<", "<=", ">", ">=", "<>") + " _?", sought())),
            way(10, () -> named("IN", "IN (_?, _?)", sought(), sought())),
            way(10, () -> named("BETWEEN", "BETWEEN _? AND _?", sought(), sought())));
    String query =
        dice.pick(
            "SELECT * FROM t WHERE a _? ORDER BY a, b",
            "SELECT COUNT(*) FROM t WHERE a _?",
            "SELECT COUNT(b) FROM t WHERE a _?");
    return script
        .then(table.create(), table.fillAlike(1, 4))
        .subject(phrase(query, test))
        .as("lookup");
  }

  /** Mostly a constant at or near a value that the rows have. */
  private Fragment sought() {
    Fragment near =
        new Fragment.Literal(
            dice.pick("0", "1", "2", "-1", "1.1", "2.5", "0.4", "1.14", "1.6", "2.2", "-0.4"));
    return dice.choose(
        way(30, () -> near),
        way(10, () -> phrase("_?e0", near)),
        way(10, () -> phrase("'_?'", near)),
        way(10, () -> named("+", "_? + 0", near)),
        way(10, () -> named("*", "_? * 1e0", near)),
        way(10, () -> named("SQRT", "SQRT(" + dice.between(0, 7) + ")")),
        way(20, () -> new Fragment.Literal(new Literals(dice).number())));
  }
}
