package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Fragment.keyword;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.optional;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/** Cases whose subject is a SELECT. A result of several rows always has a total order. */
final class QueryCases {
  private final Dice dice;
  private final CaseBuilder script;

  QueryCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
  }

  FuzzCase expression() {
    Fragment expression = new Expressions(dice, List.of()).any();
    return script.settings(20).subject(phrase("SELECT _?", item(expression))).as("expression");
  }

  FuzzCase denseExpression() {
    if (dice.percent(75)) {
      Fragment expression = new Expressions(dice, List.of()).dense();
      return script.settings(20).subject(phrase("SELECT _? AS v", expression)).as("dense");
    }
    TableSketch table = new TableSketch(dice, "t").plainColumns(dice.between(3, 5));
    Fragment expression = new Expressions(dice, table.names()).dense();
    return script
        .then(table.create(), table.fill(1, 1))
        .settings(20)
        .subject(phrase("SELECT _? AS v FROM t", expression))
        .as("dense");
  }

  FuzzCase literal() {
    return script.subject(phrase("SELECT _?", item(new Literals(dice).any()))).as("literal");
  }

  FuzzCase columnExpression() {
    TableSketch table = new TableSketch(dice, "t").columns(dice.between(1, 2));
    Fragment expression = new Expressions(dice, table.names()).any();
    return script
        .then(table.create(), table.fill(1, 1))
        .settings(20)
        .subject(phrase("SELECT _? FROM t", item(expression)))
        .as("column-expression");
  }

  FuzzCase filter() {
    TableSketch table = new TableSketch(dice, "t");
    if (dice.percent(15)) {
      table.keyColumn().plainColumns(dice.between(0, 1));
    } else {
      table.columns(dice.between(1, 2));
    }
    Expressions expressions = new Expressions(dice, table.names());
    // A bare integer would be a position in the select list, so the sort key has an alias.
    boolean computed = dice.percent(25);
    Fragment query =
        phrase(
            computed
                ? "SELECT *, _? AS v FROM t_? ORDER BY v_?, _?_?"
                : "SELECT *_? FROM t_? ORDER BY a_?, _?_?",
            computed ? expressions.shallow() : phrase(""),
            script.where(expressions, 80),
            keyword(dice.percent(30), "DESC"),
            table.totalOrder(),
            limit());
    return script.then(table.create(), table.fill(2, 4)).subject(query).as("filter");
  }

  FuzzCase aggregate() {
    TableSketch table = new TableSketch(dice, "t").columns(dice.between(1, 2));
    Expressions expressions = new Expressions(dice, table.names());
    Fragment items = Fragment.commas(dice.several(1, 2, expressions::aggregate));
    script.then(table.create());
    if (dice.percent(95)) {
      script.then(table.fill(1, 4));
    }
    return script
        .settings(15)
        .subject(phrase("SELECT _? FROM t_?", items, script.where(expressions, 15)))
        .as("aggregate");
  }

  FuzzCase union() {
    TableSketch table = new TableSketch(dice, "t");
    if (dice.percent(35)) {
      script.then(table.plainColumns(2).create(), table.fill(1, 2));
    }
    List<Fragment> selects = dice.several(2, dice.percent(80) ? 2 : 3, () -> branch(table.names()));
    Fragment union = new Fragment.Series(dice.pick(" UNION ", " UNION ALL "), selects, 2);
    // Without a table, the rows come in the order of the parts.
    boolean sorted = !table.names().isEmpty() || dice.percent(50);
    return script
        .subject(named("UNION", sorted ? "_? ORDER BY v_?" : "_?_?", union, limit()))
        .as("union");
  }

  private Fragment branch(List<String> columns) {
    if (columns.isEmpty() || dice.percent(25)) {
      return phrase("SELECT _? AS v", new Expressions(dice, List.of()).shallow());
    }
    Fragment value =
        dice.percent(70) ? phrase(dice.pick(columns)) : new Expressions(dice, columns).shallow();
    return phrase("SELECT _? AS v FROM t", value);
  }

  FuzzCase variables() {
    String variable = dice.pick("sql_mode", "div_precision_increment");
    Fragment value =
        variable.equals("sql_mode")
            ? script.modes()
            : new Fragment.Literal(dice.pick("0", "12", "30", "31", "-1", "1.5", "'4'", "NULL"));
    String scope = dice.pick("", "", "SESSION ", "@@", "@@session.");
    return script
        .subject(
            phrase(
                "SET " + scope + variable + " = _?", dice.percent(10) ? phrase("DEFAULT") : value))
        .then(phrase("SELECT @@" + variable))
        .as("variables");
  }

  /** Without an alias, the column is named after the expression's text. */
  private Fragment item(Fragment expression) {
    return phrase(dice.percent(90) ? "_? AS v" : "_?", expression);
  }

  private Fragment limit() {
    String rows = dice.pick("1", "1", "2", "0", "1, 2", "1 OFFSET 1");
    return optional(dice.percent(20), named("LIMIT", " LIMIT " + rows));
  }
}
