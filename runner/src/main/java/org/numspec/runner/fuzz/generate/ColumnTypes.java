package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Every numeric column type, with the range that values for it should crowd around. */
final class ColumnTypes {
  /** A column type that holds {@code lowest} to {@code highest}, with {@code scale} places. */
  record Type(Fragment sql, BigDecimal lowest, BigDecimal highest, int scale, boolean integer) {}

  /** The {@code (M,D)} after a type's name, which may leave either out. */
  record Size(String sql, int digits, int scale) {
    Size(int digits, int scale) {
      this("(" + digits + "," + scale + ")", digits, scale);
    }

    BigDecimal highest() {
      return new BigDecimal(BigInteger.TEN.pow(digits).subtract(BigInteger.ONE), scale);
    }
  }

  private static final List<String> INTEGERS =
      List.of("TINYINT", "SMALLINT", "MEDIUMINT", "INT", "BIGINT");
  private static final BigDecimal FLOAT_MAX = new BigDecimal("3.402823466e38");
  private static final BigDecimal DOUBLE_MAX = new BigDecimal("1.7976931348623157e308");

  private final Dice dice;

  ColumnTypes(Dice dice) {
    this.dice = dice;
  }

  Type any() {
    return dice.choose(
        way(44, this::integer),
        way(26, this::decimal),
        way(15, this::floating),
        way(8, this::floatingWithPlaces),
        way(7, this::bit));
  }

  /** A type whose size is at or just past what a server accepts. */
  Fragment atTheLimit() {
    String type =
        dice.choose(
            way(2, () -> dice.pick(INTEGERS) + dice.pick("(0)", "(255)", "(256)")),
            way(
                3,
                () -> "DECIMAL" + dice.pick("(0)", "(0,0)", "(66)", "(65,31)", "(3,4)", "(66,31)")),
            way(
                2,
                () -> dice.pick("FLOAT", "DOUBLE") + dice.pick("(255,30)", "(256,2)", "(40,31)")),
            way(1, () -> dice.pick("FLOAT", "DOUBLE") + dice.pick("(3,4)", "(0,0)")),
            way(1, () -> "FLOAT" + dice.pick("(0)", "(53)", "(54)")),
            way(1, () -> "BIT" + dice.pick("(0)", "(64)", "(65)")),
            way(1, () -> "SERIAL"));
    return Fragment.named(type.split("\\(", 2)[0], type);
  }

  static Size decimalSize(Dice dice) {
    int digits = dice.percent(70) ? dice.between(1, 12) : dice.between(13, 65);
    return dice.choose(
        way(8, () -> new Size("", 10, 0)),
        way(10, () -> new Size("(" + digits + ")", digits, 0)),
        way(72, () -> new Size(digits, dice.between(0, Math.min(digits, digits > 12 ? 30 : 6)))),
        way(10, () -> new Size(65, dice.pick(List.of(0, 30)))));
  }

  Type integer() {
    if (dice.percent(4)) {
      Fragment sql = Fragment.named("BOOL", dice.pick("BOOL", "BOOLEAN"));
      return new Type(orInt(sql), BigDecimal.valueOf(-128), BigDecimal.valueOf(127), 0, true);
    }
    int size = dice.pick(List.of(0, 0, 1, 2, 3, 3, 4, 4, 4));
    String name = size == 3 && dice.percent(15) ? "INTEGER" : INTEGERS.get(size);
    String width = "(" + dice.pick("1", "2", "4", "5", "10", "11", "20", "25") + ")";
    Fragment sized = Fragment.optional(dice.percent(15), Fragment.named("display width", width));
    String sign = sign(35);
    BigDecimal half = BigDecimal.valueOf(2).pow(List.of(7, 15, 23, 31, 63).get(size));
    BigDecimal lowest = isUnsigned(sign) ? BigDecimal.ZERO : half.negate();
    BigDecimal highest = lowest.add(half).add(half).subtract(BigDecimal.ONE);
    Fragment sql = Fragment.phrase(name + "_?_?", sized, Fragment.keyword(!sign.isEmpty(), sign));
    return new Type(orInt(sql), lowest, highest, 0, true);
  }

  private Type decimal() {
    String name = dice.percent(88) ? "DECIMAL" : dice.pick("NUMERIC", "DEC", "FIXED");
    Size size = decimalSize(dice);
    return fractional("DECIMAL", name + size.sql(), size.highest(), size.scale());
  }

  private Type floating() {
    int bits = dice.pick(List.of(1, 23, 24, 25, 53));
    return dice.choose(
        way(8, () -> fractional("FLOAT", "FLOAT", FLOAT_MAX, 3)),
        way(7, () -> fractional("DOUBLE", "DOUBLE", DOUBLE_MAX, 3)),
        way(2, () -> fractional("DOUBLE", dice.pick("REAL", "DOUBLE PRECISION"), DOUBLE_MAX, 3)),
        way(2, () -> fractional("FLOAT(p)", "FLOAT(" + bits + ")", FLOAT_MAX, 3)));
  }

  private Type floatingWithPlaces() {
    int digits = dice.percent(80) ? dice.between(1, 12) : dice.between(13, 60);
    Size size = new Size(digits, dice.between(0, Math.min(digits, digits > 12 ? 30 : 6)));
    String name = dice.pick("FLOAT", "FLOAT", "DOUBLE", "DOUBLE", "REAL");
    return fractional(name + "(M,D)", name + size.sql(), size.highest(), size.scale());
  }

  private Type fractional(String construct, String name, BigDecimal highest, int scale) {
    String sign = sign(12);
    Fragment sql = Fragment.named(construct, name + "_?", Fragment.keyword(!sign.isEmpty(), sign));
    BigDecimal lowest = isUnsigned(sign) ? BigDecimal.ZERO : highest.negate();
    return new Type(orInt(sql), lowest, highest, scale, false);
  }

  private Type bit() {
    int bits = dice.percent(50) ? dice.pick(List.of(1, 8, 63, 64)) : dice.between(1, 64);
    String name = bits == 1 && dice.percent(50) ? "BIT" : "BIT(" + bits + ")";
    BigDecimal highest = BigDecimal.valueOf(2).pow(bits).subtract(BigDecimal.ONE);
    return new Type(orInt(Fragment.named("BIT", name)), BigDecimal.ZERO, highest, 0, false);
  }

  private String sign(int unsignedWeight) {
    return dice.choose(
        way(55, () -> ""),
        way(2, () -> "SIGNED"),
        way(unsignedWeight, () -> "UNSIGNED"),
        way(6, () -> dice.pick("ZEROFILL", "UNSIGNED ZEROFILL")));
  }

  private static boolean isUnsigned(String sign) {
    return !sign.isEmpty() && !sign.equals("SIGNED");
  }

  private static Fragment orInt(Fragment type) {
    return new Fragment.Replaceable(type, List.of(Fragment.phrase("INT")));
  }
}
