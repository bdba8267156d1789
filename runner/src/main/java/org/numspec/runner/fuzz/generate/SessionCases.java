package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/** Cases in which a value passes through a user variable or a parameter. */
final class SessionCases {
  static final List<CaseKind> ALL =
      List.of(
          new CaseKind("user-variable", 30, dice -> new SessionCases(dice).userVariable()),
          new CaseKind("stored-variable", 12, dice -> new SessionCases(dice).storedVariable()),
          new CaseKind("parameter", 22, dice -> new SessionCases(dice).parameter()),
          new CaseKind("stored-parameter", 12, dice -> new SessionCases(dice).storedParameter()),
          new CaseKind("do", 4, dice -> new SessionCases(dice).evaluation()));

  private final Dice dice;
  private final CaseBuilder script;
  private final Expressions constants;

  private SessionCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.constants = new Expressions(dice, List.of());
  }

  private FuzzCase userVariable() {
    Fragment read =
        dice.percent(25) ? phrase("@a") : new Expressions(dice, List.of("@a", "@b")).shallow();
    script.settings(15).then(assignment("@a"), set("@b", new Literals(dice).any()));
    return script.subject(phrase("SELECT _? AS v", read)).as("user-variable");
  }

  private Fragment assignment(String variable) {
    Fragment value = dice.percent(60) ? new Literals(dice).any() : constants.shallow();
    return dice.choose(
        way(8, () -> set(variable, value)),
        way(1, () -> named("INTO", "SELECT _? INTO " + variable, value)),
        way(1, () -> named(":=", "SELECT " + variable + " := _? AS v", value)));
  }

  private static Fragment set(String variable, Fragment value) {
    return named("user variable", "SET " + variable + " = _?", value);
  }

  private FuzzCase storedVariable() {
    TableSketch table = new TableSketch(dice, "t").plainColumns(1);
    script.then(table.create());
    if (dice.percent(40)) {
      script.then(table.fill(1, 1), named("INTO", "SELECT a INTO @a FROM t"));
      return script.subject(phrase("SELECT @a AS v, @a + 0 AS w")).as("stored-variable");
    }
    return script
        .then(set("@a", new ColumnValues(dice).constant(table.type("a"))))
        .settings(40)
        .subject(phrase("INSERT INTO t VALUES (@a)"))
        .then(table.contents())
        .as("stored-variable");
  }

  private FuzzCase parameter() {
    Fragment other = new Fragment.Literal(new Literals(dice).number());
    String operator = dice.pick("+", "-", "*", "/", "DIV", "%", "=", "<", ">=", "|");
    String cast = dice.pick("SIGNED", "UNSIGNED", "DECIMAL(30,4)", "CHAR");
    String function = dice.pick("ABS(?)", "FLOOR(?)", "ROUND(?, 1)", "-?", "SIGN(?)", "CONCAT(?)");
    Fragment expression =
        dice.choose(
            way(2, () -> phrase("?")),
            way(5, () -> named(operator, "? " + operator + " _?", other)),
            way(3, () -> named(operator, "_? " + operator + " ?", other)),
            way(3, () -> named("CAST AS " + cast, "CAST(? AS " + cast + ")")),
            way(3, () -> named(function, function)));
    return execute(new Literals(dice).any(), phrase("SELECT _? AS v", expression)).as("parameter");
  }

  private FuzzCase storedParameter() {
    TableSketch table = new TableSketch(dice, "t").plainColumns(1);
    Fragment value = new ColumnValues(dice).constant(table.type("a"));
    script.then(table.create());
    if (dice.percent(50)) {
      script.settings(40);
      return execute(value, phrase("INSERT INTO t VALUES (?)"))
          .then(table.contents())
          .as("stored-parameter");
    }
    script.then(table.fill(1, 2));
    String operator = dice.pick("=", "=", "<", ">=");
    return execute(value, named("WHERE", "SELECT COUNT(*) AS v FROM t WHERE a " + operator + " ?"))
        .as("stored-parameter");
  }

  private CaseBuilder execute(Fragment value, Fragment statement) {
    return script
        .then(set("@a", value), named("PREPARE", "PREPARE q FROM '_?'", statement))
        .subject(phrase("EXECUTE q USING @a"));
  }

  private FuzzCase evaluation() {
    return script.settings(20).subject(named("DO", "DO _?", constants.shallow())).as("do");
  }
}
