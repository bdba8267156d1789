package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.optional;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.regex.Pattern;

/** Cases of GROUP BY, HAVING and DISTINCT over one table. */
final class GroupCases {
  private static final Pattern OVERLONG_AVERAGE = Pattern.compile("AVG\\(.*\\.[0-9]{31}");

  private final Dice dice;
  private final CaseBuilder script;
  private final TableSketch table;
  private final Expressions expressions;

  GroupCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.table = new TableSketch(dice, "t").columns(2);
    this.expressions = new Expressions(dice, table.names());
    if (dice.percent(15)) {
      table.key(dice.pick("KEY", "KEY", "UNIQUE", "PRIMARY KEY"), "a");
    }
    script.then(table.create(), table.fillAlike(1, 5)).settings(15);
  }

  FuzzCase group() {
    boolean computed = dice.percent(30);
    Fragment key = computed ? expressions.around(new Fragment.Literal("a")) : phrase("a");
    Fragment query =
        named(
            "GROUP BY",
            "SELECT _? AS g, _? AS v FROM t_? GROUP BY "
                + (computed ? dice.pick("g", "1") : dice.pick("a", "a", "g", "1"))
                + "_? ORDER BY "
                + dice.pick("g", "g", "1 DESC", "v, g", "2 DESC, 1")
                + "_?",
            key,
            value(),
            optional(dice.percent(15), named("WHERE", " WHERE b _?", test())),
            optional(dice.percent(20), named("HAVING", " HAVING _? _?", subject(), test())),
            optional(dice.percent(8), named("LIMIT", " LIMIT " + dice.pick("1", "2", "1, 1"))));
    return script.subject(query).as("group");
  }

  /** An aggregate for a group. An AVG of more than 30 places there can crash 5.7 and 8.0. */
  static Fragment aggregate(Expressions expressions) {
    while (true) {
      Fragment aggregate = expressions.aggregate();
      if (!OVERLONG_AVERAGE.matcher(aggregate.sql()).find()) {
        return aggregate;
      }
    }
  }

  private Fragment value() {
    return dice.choose(
        way(75, () -> aggregate(expressions)),
        way(20, () -> expressions.around(aggregate(expressions))),
        way(5, () -> expressions.around(new Fragment.Literal("a"))));
  }

  private Fragment subject() {
    return phrase(dice.pick("v", "v", "g", "COUNT(*)", "SUM(b)", "AVG(b)", "MAX(b)"));
  }

  private Fragment test() {
    String number = dice.percent(50) ? dice.pick("0", "1", "2") : new Literals(dice).number();
    return phrase(dice.pick("=", "<", ">", ">=", "<>") + " _?", new Fragment.Literal(number));
  }

  FuzzCase distinct() {
    Fragment query =
        dice.percent(70)
            ? phrase("_? AS v FROM t ORDER BY v", expressions.shallow())
            : phrase("_? AS v, b FROM t ORDER BY v, b", expressions.shallow());
    return script.subject(named("DISTINCT", "SELECT DISTINCT _?", query)).as("distinct");
  }
}
