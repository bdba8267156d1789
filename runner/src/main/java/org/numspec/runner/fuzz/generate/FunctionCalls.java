package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Expressions.call;
import static org.numspec.runner.fuzz.generate.Expressions.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Calls of the mathematical, bit and text functions that the core kinds of case leave out. */
final class FunctionCalls implements Expressions.Vocabulary {
  private final Dice dice;
  private final Literals literals;

  FunctionCalls(Dice dice) {
    this.dice = dice;
    this.literals = new Literals(dice);
  }

  @Override
  public Fragment around(Supplier<Fragment> operand) {
    return dice.choose(
        way(26, () -> library(operand)),
        way(5, () -> function(dice.pick("DEGREES", "RADIANS"), List.of(operand.get()))),
        way(3, () -> function("PI", List.of())),
        way(16, () -> format(operand)),
        way(12, () -> function("CONV", List.of(digits(operand), base(operand), base(operand)))),
        way(4, () -> function("OCT", List.of(operand.get()))),
        way(7, () -> function("BIT_COUNT", List.of(operand.get()))),
        way(
            13,
            () ->
                function(
                    dice.pick(
                        "CRC32", "CRC32", "LENGTH", "LENGTH", "CHAR_LENGTH", "BIT_LENGTH", "ASCII"),
                    List.of(operand.get()))),
        way(3, () -> function("INTERVAL", dice.several(2, dice.percent(85) ? 4 : 9, operand))),
        way(3, () -> function("STRCMP", dice.several(2, 2, operand))),
        way(4, () -> bytes(operand)),
        way(3, () -> rows(operand)));
  }

  /** The functions that a server has from its C library. */
  private Fragment library(Supplier<Fragment> operand) {
    Supplier<Fragment> argument =
        () ->
            dice.percent(30)
                ? new Fragment.Literal(
                    dice.pick(
                        "0", "1", "-1", "0.5", "2", "10", "8", "1000", "0.001", "709", "710",
                        "-745"))
                : operand.get();
    return dice.choose(
        way(
            6,
            () ->
                function(
                    dice.pick("SIN", "COS", "TAN", "COT", "ASIN", "ACOS", "ATAN"),
                    List.of(argument.get()))),
        way(
            6,
            () ->
                function(
                    dice.pick("EXP", "EXP", "LN", "LOG", "LOG2", "LOG10"),
                    List.of(argument.get()))),
        way(
            3,
            () ->
                function(dice.pick("LOG", "LOG", "ATAN", "ATAN2"), dice.several(2, 2, argument))));
  }

  private Fragment format(Supplier<Fragment> operand) {
    List<Fragment> arguments =
        new ArrayList<>(
            List.of(operand.get(), dice.percent(85) ? literals.count() : operand.get()));
    if (dice.percent(15)) {
      arguments.add(
          new Fragment.Literal(
              dice.pick(
                  "'de_DE'", "'en_IN'", "'fr_FR'", "'de_CH'", "'ru_RU'", "'es_MX'", "'xx'",
                  "NULL")));
    }
    return function("FORMAT", arguments);
  }

  private Fragment digits(Supplier<Fragment> operand) {
    if (dice.percent(70)) {
      return operand.get();
    }
    String digits =
        dice.characters("0123456789abcdefFFZz", dice.pick(List.of(1, 2, 3, 8, 13, 16, 17)));
    return new Fragment.Literal(Literals.quoted(dice.pick("", "", "-") + digits));
  }

  private Fragment base(Supplier<Fragment> operand) {
    return dice.percent(8)
        ? operand.get()
        : new Fragment.Literal(
            dice.pick(
                "2", "8", "10", "10", "10", "16", "16", "36", "-10", "-10", "-16", "-2", "1",
                "37"));
  }

  private Fragment bytes(Supplier<Fragment> operand) {
    return dice.choose(
        way(
            3,
            () ->
                call(
                    "CAST AS BINARY",
                    "CAST(_? AS BINARY" + dice.pick("", "", "(1)", "(4)") + ")",
                    List.of(operand.get()))),
        way(1, () -> function("UNHEX", List.of(function("HEX", List.of(operand.get()))))),
        way(
            1,
            () ->
                call(
                    "_binary",
                    "_binary " + dice.pick("0x3132", "'12'", "0x00FF", "'-1'"),
                    List.of())));
  }

  private Fragment rows(Supplier<Fragment> operand) {
    String comparison = dice.pick("=", "<>", "<=>", "<", "<=", ">", ">=");
    return new Fragment.Operation(
        "row " + comparison,
        "(_?, _?) " + comparison + " (_?, _?)",
        dice.several(4, 4, operand),
        true);
  }
}
