package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/** Cases whose subject is a function, or an aggregate of bits or of spread. */
final class FunctionCases {
  private static final int CALL_PERCENT = 30;

  private final Dice dice;
  private final CaseBuilder script;
  private final FunctionCalls calls;

  FunctionCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.calls = new FunctionCalls(dice);
  }

  FuzzCase ofConstants() {
    return script
        .settings(15)
        .subject(phrase("SELECT _? AS v", expression(List.of())))
        .as("function");
  }

  FuzzCase ofColumns() {
    TableSketch table = new TableSketch(dice, "t").columns(dice.between(1, 2));
    return script
        .then(table.create(), table.fill(1, 1))
        .settings(15)
        .subject(phrase("SELECT _? AS v FROM t", expression(table.names())))
        .as("column-function");
  }

  FuzzCase statistic() {
    TableSketch table = new TableSketch(dice, "t").plainColumns(dice.between(1, 2));
    Expressions expressions = new Expressions(dice, table.names());
    String name =
        dice.pick(
            "BIT_AND",
            "BIT_OR",
            "BIT_XOR",
            "BIT_AND",
            "BIT_OR",
            "BIT_XOR",
            "STD",
            "STDDEV",
            "STDDEV_POP",
            "STDDEV_SAMP",
            "VARIANCE",
            "VAR_POP",
            "VAR_SAMP");
    Fragment argument =
        dice.percent(70) ? new Fragment.Literal(dice.pick(table.names())) : expressions.ofDepth(1);
    Fragment item = Fragment.named(name, name + "(_?)", argument);
    if (dice.percent(20)) {
      item =
          Expressions.operator(
              dice.pick("+", "-", "*", "/", "<"), List.of(item, new Literals(dice).any()));
    }
    script.then(table.create());
    if (dice.percent(95)) {
      script.then(table.fill(1, 4));
    }
    return script
        .subject(phrase("SELECT _? AS v FROM t_?", item, script.where(expressions, 10)))
        .as("statistic");
  }

  /** A call, alone or as an operand of something else. */
  private Fragment expression(List<String> columns) {
    Expressions expressions = new Expressions(dice, columns).with(calls, CALL_PERCENT);
    Fragment call = calls.around(() -> expressions.ofDepth(dice.pick(List.of(0, 0, 0, 1, 1, 2))));
    return dice.percent(65) ? call : expressions.around(call);
  }
}
