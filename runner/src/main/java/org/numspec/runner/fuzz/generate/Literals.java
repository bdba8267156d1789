package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;

import java.math.BigInteger;
import java.util.List;

/** Constants of every kind, crowded around the places where behaviour changes. */
final class Literals {
  private static final String DIGITS = "0123456789";
  private static final List<Integer> LIMIT_BITS =
      List.of(7, 8, 15, 16, 23, 24, 31, 32, 53, 63, 63, 63, 64, 64);
  private static final List<Integer> LIMIT_DIGITS =
      List.of(9, 10, 15, 17, 18, 19, 20, 27, 30, 31, 35, 38, 64, 65, 66, 72, 81, 82);
  private static final List<String> LIMIT_DOUBLES =
      words(
          """
          0e0 1e0 0.5e0 1.5e0 2.5e0 0.1e0 1e-4 1e-5 1e-7 1e14 1e15 1e16 1e18 1e19 1e20 1e30 1e65
          1e81 1e100 1e308 1e-15 1e-16 1e-30 1e-40 1e-46 1e-308 4.9e-324 1e-400 3.4e38 3.5e38
          3.402823466e38 1.175494351e-38 1.7976931348623157e308 2.2250738585072014e-308
          16777217e0 9007199254740993e0 9.223372036854775e18 9223372036854775807e0
          18446744073709551615e0 1.844674407370955e19 2147483647.5e0 0.49999999999999994e0
          """);
  private static final List<String> NOT_NUMBERS =
      List.of("", "", "", " ", "abc", "abc", "x1", "-", "+", ".", "e5", "--1", "0x1A", "NULL");

  private final Dice dice;

  Literals(Dice dice) {
    this.dice = dice;
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  Fragment any() {
    return new Fragment.Literal(
        dice.choose(
            way(76, this::number),
            way(13, () -> quoted(text())),
            way(4, () -> "NULL"),
            way(4, this::hexOrBits),
            way(2, () -> dice.pick("TRUE", "FALSE"))));
  }

  /** A number of decimal places, or a shift. */
  Fragment count() {
    return new Fragment.Literal(
        dice.choose(
            way(70, () -> String.valueOf(dice.between(-3, 6))),
            way(22, () -> signed(dice.pick("9", "15", "18", "19", "20", "30", "31", "63", "64"))),
            way(8, () -> signed(dice.pick("65", "100", "308", "309", "2147483648")))));
  }

  String number() {
    return signed(
        dice.choose(
            way(26, this::smallInteger),
            way(17, this::limitInteger),
            way(4, () -> whole(dice.between(4, 20))),
            way(1, () -> whole(dice.pick(LIMIT_DIGITS))),
            way(17, this::shortDecimal),
            way(3, () -> limitInteger() + dice.pick(".0", ".4", ".5", ".9")),
            way(4, this::longDecimal),
            way(7, () -> dice.pick(LIMIT_DOUBLES)),
            way(7, this::plainDouble)));
  }

  /** What a string or a field of a file holds. */
  String text() {
    return dice.percent(12) ? dice.pick(NOT_NUMBERS) : dressed(number());
  }

  /** The number as people write it in text: mostly bare, else padded or with something after it. */
  String dressed(String number) {
    return dice.choose(
        way(70, () -> number),
        way(12, () -> number + dice.pick("abc", "x", " x", "e", "e+", ",5", ".5.", "-")),
        way(6, () -> number + dice.pick(" ", "  ")),
        way(6, () -> " " + number),
        way(4, () -> dice.pick("+", "0", "00") + number),
        way(2, () -> number + dice.pick("e2", "e-2", "e400", "E+1")));
  }

  static String quoted(String text) {
    return "'" + text + "'";
  }

  private String signed(String number) {
    return dice.percent(28) ? "-" + number : number;
  }

  private String smallInteger() {
    return String.valueOf(dice.percent(60) ? dice.between(0, 3) : dice.between(4, 300));
  }

  private String limitInteger() {
    BigInteger limit = BigInteger.ONE.shiftLeft(dice.pick(LIMIT_BITS));
    return limit.add(BigInteger.valueOf(dice.pick(List.of(-2, -1, -1, 0, 0, 1)))).toString();
  }

  String whole(int digits) {
    return dice.choose(
        way(2, () -> "9".repeat(digits)),
        way(1, () -> "1" + "0".repeat(digits - 1)),
        way(3, () -> dice.between(1, 9) + dice.characters(DIGITS, digits - 1)));
  }

  String fraction(int digits) {
    return dice.choose(
        way(1, () -> "9".repeat(digits)),
        way(1, () -> "0".repeat(digits - 1) + dice.pick("0", "1", "5")),
        way(2, () -> dice.characters(DIGITS, digits - 1) + "5"),
        way(3, () -> dice.characters(DIGITS, digits)));
  }

  private String shortDecimal() {
    return dice.choose(
        way(30, () -> smallInteger() + dice.pick(".5", ".5", ".0", ".4", ".49", ".50")),
        way(66, () -> smallInteger() + "." + fraction(dice.between(1, 6))),
        way(4, () -> dice.pick(".5", "1.", "0.0", "00.10", ".001")));
  }

  private String longDecimal() {
    String whole = dice.percent(50) ? smallInteger() : whole(digitCount());
    return whole + "." + fraction(dice.percent(25) ? dice.between(1, 4) : digitCount());
  }

  private int digitCount() {
    return dice.percent(65) ? dice.between(5, 20) : dice.pick(LIMIT_DIGITS);
  }

  private String plainDouble() {
    String mantissa = dice.between(1, 9) + "." + fraction(dice.pick(List.of(1, 2, 3, 7, 16)));
    int exponent = dice.percent(70) ? dice.between(-3, 4) : dice.between(-40, 40);
    return mantissa + dice.pick("e", "e", "E") + exponent;
  }

  private String hexOrBits() {
    String hex =
        dice.choose(
            way(6, () -> dice.characters("0123456789ABCDEF", 2 * dice.between(1, 2))),
            way(2, () -> dice.pick("7F", "80", "FF") + dice.pick("FF", "00").repeat(7)),
            way(2, () -> dice.pick("31", "3132", "00", "FFFFFFFF", "010000000000000000")));
    String bits = dice.characters("01", dice.percent(85) ? dice.between(1, 9) : 64);
    return dice.pick("0x" + hex, "x'" + hex + "'", "b'" + bits + "'", "0b" + bits);
  }
}
