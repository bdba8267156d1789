package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.keyword;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.optional;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/**
 * Cases of scalar, IN, ANY, ALL and EXISTS subqueries. Only scalar ones compute, since a server
 * picks by cost how often it runs the others.
 */
final class SubqueryCases {
  private final Dice dice;
  private final CaseBuilder script;
  private final TableSketch outer;
  private final TableSketch inner;

  SubqueryCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.outer = new TableSketch(dice, "t").columns(dice.between(1, 2));
    this.inner = new TableSketch(dice, "s").columns(dice.between(1, 2));
  }

  FuzzCase any() {
    script.then(outer.create(), outer.fillAlike(1, 3), inner.create(), inner.fillAlike(1, 3));
    return dice.choose(way(45, this::scalar), way(43, this::test), way(12, this::change))
        .as("subquery");
  }

  private CaseBuilder scalar() {
    boolean correlated = dice.percent(40);
    Fragment value = value(correlated);
    Fragment item = dice.percent(50) ? value : new Expressions(dice, List.of()).around(value);
    return script
        .settings(10)
        .subject(
            correlated
                ? phrase("SELECT _? AS v FROM t ORDER BY _?", item, outer.totalOrder())
                : phrase("SELECT _? AS v", item));
  }

  private Fragment value(boolean correlated) {
    Expressions expressions = new Expressions(dice, inner.names());
    Fragment where = optional(correlated, named("correlated", " WHERE _?", correlation()));
    return dice.choose(
        way(55, () -> named("subquery", "(SELECT _? FROM s_?)", expressions.aggregate(), where)),
        way(
            35,
            () ->
                named(
                    "subquery",
                    "(SELECT _? FROM s_? ORDER BY _? LIMIT 1)",
                    expressions.shallow(),
                    where,
                    inner.totalOrder())),
        way(10, () -> named("subquery", "(SELECT a FROM s_?)", where)));
  }

  private Fragment correlation() {
    return phrase("s.a " + dice.pick("=", "=", "=", "<", ">=", "<>") + " t.a");
  }

  private Fragment predicate() {
    Fragment subject = new Fragment.Literal(dice.percent(80) ? "a" : new Literals(dice).number());
    Fragment not = keyword(dice.percent(35), "NOT");
    String column = dice.pick(inner.qualifiedNames());
    String quantifier = dice.pick("<", "<=", ">", ">=") + dice.pick(" ANY", " ALL");
    return dice.choose(
        way(50, () -> named("IN", "_?_? IN (SELECT " + column + " FROM s)", subject, not)),
        way(35, () -> named("EXISTS", "_? EXISTS (SELECT * FROM s WHERE _?)", not, correlation())),
        way(
            15,
            () -> named("ANY", "_? " + quantifier + " (SELECT " + column + " FROM s)", subject)));
  }

  private CaseBuilder test() {
    return script.subject(
        phrase(
            dice.pick("SELECT * FROM t WHERE _? ORDER BY _?", "SELECT _? AS v FROM t ORDER BY _?"),
            predicate(),
            outer.totalOrder()));
  }

  private CaseBuilder change() {
    Fragment statement =
        dice.choose(
            way(4, () -> named("UPDATE", "UPDATE t SET a = _?", value(dice.percent(50)))),
            way(3, () -> named("DELETE", "DELETE FROM t WHERE _?", predicate())),
            way(3, () -> named("INSERT", "INSERT INTO t (a) VALUES (_?)", value(false))));
    return script.subject(statement).then(outer.contents());
  }
}
