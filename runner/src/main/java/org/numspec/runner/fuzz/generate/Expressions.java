package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Nested expressions over every operator, function and cast of the subset. */
final class Expressions {
  /** Further constructs, each made around operands of one depth less. */
  interface Vocabulary {
    Fragment around(Supplier<Fragment> operand);
  }

  private static final int DENSE_PLAIN_PERCENT = 5;

  private final Dice dice;
  private final Literals literals;
  private final List<String> columns;
  private int plainPercent = 65;
  private @Nullable Vocabulary more;
  private int morePercent;

  /** About half of the operands are taken from {@code columns}, if there are any. */
  Expressions(Dice dice, List<String> columns) {
    this.dice = dice;
    this.literals = new Literals(dice);
    this.columns = columns;
  }

  /** Takes this share of its operators from another vocabulary. */
  Expressions with(Vocabulary vocabulary, int percent) {
    more = vocabulary;
    morePercent = percent;
    return this;
  }

  /** An expression of depth 1 to 4. */
  Fragment any() {
    return ofDepth(dice.pick(List.of(1, 1, 1, 1, 2, 2, 2, 3, 3, 4)));
  }

  /** An expression of depth 2 to 4 in which every operand is about as deep as it can be. */
  Fragment dense() {
    plainPercent = DENSE_PLAIN_PERCENT;
    return ofDepth(dice.between(2, 4));
  }

  /** An expression of depth 1 with this operand in place of one of its own. */
  Fragment around(Fragment operand) {
    Fragment outer = ofDepth(1);
    List<Fragment> operands = new ArrayList<>(outer.children());
    if (operands.isEmpty()) {
      return operand;
    }
    operands.set(dice.between(0, operands.size() - 1), operand);
    return outer.withChildren(operands);
  }

  /** An operand or an expression of depth 1 or 2, for where the statement is the subject. */
  Fragment shallow() {
    return ofDepth(dice.pick(List.of(0, 0, 1, 1, 1, 2)));
  }

  /** What a WHERE clause holds: mostly a column tested against constants. */
  Fragment condition() {
    return dice.choose(
        way(70, this::columnTest),
        way(15, () -> operator(dice.pick("AND", "OR"), List.of(columnTest(), columnTest()))),
        way(15, () -> predicate(dice.between(1, 2))));
  }

  private Fragment columnTest() {
    Fragment column = new Fragment.Literal(dice.pick(columns));
    return dice.choose(
        way(70, () -> operator(comparison(), List.of(column, literals.any()))),
        way(12, () -> between(List.of(column, literals.any(), literals.any()))),
        way(12, () -> in(List.of(column, literals.any(), literals.any()))),
        way(6, () -> is(List.of(column))));
  }

  Fragment aggregate() {
    String name = dice.pick("MIN", "MAX", "SUM", "SUM", "AVG", "AVG", "COUNT");
    if (name.equals("COUNT") && dice.percent(50)) {
      return Fragment.named(name, "COUNT(*)");
    }
    Fragment argument = dice.percent(65) ? new Fragment.Literal(dice.pick(columns)) : ofDepth(1);
    Fragment call =
        Fragment.named(name, name + (dice.percent(8) ? "(DISTINCT _?)" : "(_?)"), argument);
    return dice.percent(80) ? call : operator(arithmetic(), List.of(call, literals.any()));
  }

  Fragment ofDepth(int depth) {
    if (depth == 0) {
      return operand();
    }
    if (more != null && dice.percent(morePercent)) {
      return more.around(() -> ofDepth(dice.between(0, depth - 1)));
    }
    return dice.choose(
        way(32, () -> operator(arithmetic(), operands(depth, 2))),
        way(2, () -> chain(operands(depth, 3))),
        way(4, () -> prefix(dice.pick("-", "-", "-", "-", "+"), depth)),
        way(6, () -> bits(depth)),
        way(11, () -> predicate(depth)),
        way(13, () -> cast(operands(depth, 1).get(0))),
        way(19, () -> mathematics(depth)),
        way(10, () -> choice(depth)),
        way(3, () -> text(depth)));
  }

  private Fragment operand() {
    if (!columns.isEmpty() && dice.percent(55)) {
      return new Fragment.Literal(dice.pick(columns));
    }
    // No literal below 2^63 is unsigned, so small unsigned operands need a cast.
    return dice.percent(5)
        ? call("CAST AS UNSIGNED", "CAST(_? AS UNSIGNED)", List.of(literals.count()))
        : literals.any();
  }

  /** One operand is as deep as it can be; the others are mostly plain. */
  private List<Fragment> operands(int depth, int count) {
    int deepest = dice.between(0, count - 1);
    List<Fragment> operands = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int other = dice.percent(plainPercent) ? 0 : dice.between(0, depth - 1);
      operands.add(ofDepth(i == deepest ? depth - 1 : other));
    }
    return operands;
  }

  private String arithmetic() {
    return dice.pick("+", "+", "-", "-", "*", "*", "/", "/", "/", "DIV", "DIV", "%", "MOD");
  }

  private String comparison() {
    return dice.pick("=", "=", "=", "<", "<", "<=", ">", ">", ">=", "<>", "!=", "<=>");
  }

  /** Two operators without parentheses, so that precedence decides. */
  private Fragment chain(List<Fragment> operands) {
    String second =
        dice.percent(70) ? arithmetic() : dice.pick("|", "&", "^", "<<", "=", "<", "AND", "OR");
    String first = arithmetic();
    return new Fragment.Operation(
        first + " then " + second, "_? " + first + " _? " + second + " _?", operands, true);
  }

  private Fragment bits(int depth) {
    String shift = dice.pick("<<", ">>");
    return dice.choose(
        way(5, () -> operator(dice.pick("&", "|", "^"), operands(depth, 2))),
        way(2, () -> operator(shift, List.of(ofDepth(depth - 1), literals.count()))),
        way(1, () -> operator(shift, operands(depth, 2))),
        way(2, () -> prefix("~", depth)));
  }

  private Fragment predicate(int depth) {
    return dice.choose(
        way(48, () -> operator(comparison(), operands(depth, 2))),
        way(11, () -> between(operands(depth, 3))),
        way(11, () -> in(operands(depth, dice.between(2, 4)))),
        way(10, () -> is(operands(depth, 1))),
        way(13, () -> operator(dice.pick("AND", "OR", "XOR"), operands(depth, 2))),
        way(1, () -> operator(dice.pick("&&", "||"), operands(depth, 2))),
        way(6, () -> prefix(dice.pick("NOT ", "NOT ", "NOT ", "!"), depth)));
  }

  private Fragment between(List<Fragment> operands) {
    return new Fragment.Operation("BETWEEN", "_? " + not() + "BETWEEN _? AND _?", operands, true);
  }

  private Fragment in(List<Fragment> operands) {
    String template = "_? " + not() + "IN (" + holes(operands.size() - 1) + ")";
    return new Fragment.Operation("IN", template, operands, true);
  }

  private Fragment is(List<Fragment> operand) {
    String test = dice.pick("NULL", "NULL", "NULL", "TRUE", "TRUE", "FALSE", "FALSE", "UNKNOWN");
    return new Fragment.Operation("IS " + test, "_? IS " + not() + test, operand, true);
  }

  private String not() {
    return dice.percent(25) ? "NOT " : "";
  }

  private Fragment cast(Fragment operand) {
    String type =
        dice.choose(
            way(25, () -> dice.pick("SIGNED", "SIGNED", "SIGNED", "SIGNED INTEGER")),
            way(28, () -> dice.pick("UNSIGNED", "UNSIGNED", "UNSIGNED", "UNSIGNED INT")),
            way(28, () -> "DECIMAL" + ColumnTypes.decimalSize(dice).sql()),
            way(5, () -> dice.pick("FLOAT", "FLOAT", "FLOAT", "FLOAT(24)", "FLOAT(25)")),
            way(5, () -> dice.pick("DOUBLE", "DOUBLE", "DOUBLE", "REAL")),
            way(9, () -> dice.percent(80) ? "CHAR" : "CHAR(" + dice.between(0, 8) + ")"));
    String construct = "CAST AS " + type.split("[ (]", 2)[0];
    return call(construct, "CAST(_? AS " + type + ")", List.of(operand));
  }

  private Fragment mathematics(int depth) {
    String rounding = dice.pick("ROUND", "ROUND", "TRUNCATE");
    return dice.choose(
        way(28, () -> function(rounding, List.of(ofDepth(depth - 1), literals.count()))),
        way(6, () -> function(rounding, operands(depth, 2))),
        way(28, () -> function(dice.pick("ROUND", "FLOOR", "CEILING"), operands(depth, 1))),
        way(24, () -> function(dice.pick("ABS", "ABS", "SIGN", "SQRT"), operands(depth, 1))),
        way(2, () -> function("CEIL", operands(depth, 1))),
        way(5, () -> function("POW", List.of(ofDepth(depth - 1), literals.count()))),
        way(7, () -> function(dice.pick("POW", "POWER", "MOD", "MOD"), operands(depth, 2))));
  }

  private Fragment choice(int depth) {
    int count = dice.pick(List.of(2, 2, 3));
    return dice.choose(
        way(2, () -> function("IF", operands(depth, 3))),
        way(3, () -> function(dice.pick("IFNULL", "NULLIF"), operands(depth, 2))),
        way(5, () -> function(dice.pick("COALESCE", "GREATEST", "LEAST"), operands(depth, count))),
        way(2, () -> caseExpression(depth)));
  }

  private Fragment caseExpression(int depth) {
    String template =
        dice.pick("CASE", "CASE _?")
            + " WHEN _? THEN _?".repeat(dice.pick(List.of(1, 1, 2)))
            + dice.pick(" ELSE _? END", " ELSE _? END", " END");
    int count = (int) template.chars().filter(c -> c == '?').count();
    return call("CASE", template, operands(depth, count));
  }

  private Fragment text(int depth) {
    String name = dice.pick("CONCAT", "BIN", "HEX");
    return function(name, operands(depth, name.equals("CONCAT") ? dice.between(1, 2) : 1));
  }

  private Fragment prefix(String symbol, int depth) {
    return new Fragment.Operation(
        "unary " + symbol.strip(), symbol + "_?", operands(depth, 1), true);
  }

  static Fragment operator(String symbol, List<Fragment> operands) {
    return new Fragment.Operation(symbol, "_? " + symbol + " _?", operands, true);
  }

  static Fragment function(String name, List<Fragment> arguments) {
    return call(name, name + "(" + holes(arguments.size()) + ")", arguments);
  }

  static Fragment call(String construct, String template, List<Fragment> arguments) {
    return new Fragment.Operation(construct, template, arguments, false);
  }

  private static String holes(int count) {
    return String.join(", ", Collections.nCopies(count, "_?"));
  }
}
