package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;

import java.math.BigDecimal;
import java.util.List;

/** Values for a column: inside its range, at its ends and just past them, in every notation. */
final class ColumnValues {
  private final Dice dice;
  private final Literals literals;

  ColumnValues(Dice dice) {
    this.dice = dice;
    this.literals = new Literals(dice);
  }

  /** A value whose assignment is the subject of the case. */
  Fragment daring(ColumnTypes.Type type) {
    return dice.choose(
        way(32, () -> notation(nearAnEnd(type))),
        way(18, () -> notation(inside(type, dice.between(0, 3)))),
        way(28, literals::any),
        way(20, () -> new Expressions(dice, List.of()).any()),
        way(2, () -> Fragment.named("DEFAULT", "DEFAULT")));
  }

  /** A value that the column holds. */
  Fragment fitting(ColumnTypes.Type type) {
    return new Fragment.Literal(
        dice.choose(
            way(68, () -> inside(type, 0).toString()),
            way(14, () -> type.highest().toString()),
            way(10, () -> type.lowest().toString()),
            way(8, () -> "NULL")));
  }

  /** One of several values in a statement, where most should fit so that later rows are reached. */
  Fragment mostlyFitting(ColumnTypes.Type type) {
    return dice.percent(70) ? fitting(type) : daring(type);
  }

  /** A constant for a DEFAULT clause, which takes no expression. */
  Fragment constant(ColumnTypes.Type type) {
    return dice.choose(
        way(6, () -> fitting(type)),
        way(2, () -> notation(inside(type, dice.between(0, 2)))),
        way(1, () -> notation(nearAnEnd(type))),
        way(1, literals::any));
  }

  /** A field of a file for LOAD DATA. */
  Fragment field(ColumnTypes.Type type) {
    String text =
        dice.choose(
            way(45, () -> inside(type, dice.between(0, 1)).toString()),
            way(25, () -> literals.dressed(nearAnEnd(type).toString())),
            way(24, literals::text),
            way(6, () -> "\\N"));
    return new Fragment.Replaceable(Fragment.phrase(text), List.of(Fragment.phrase("1")));
  }

  private BigDecimal nearAnEnd(ColumnTypes.Type type) {
    BigDecimal end = dice.percent(60) ? type.highest() : type.lowest();
    BigDecimal steps = new BigDecimal(dice.pick("0", "0", "1", "1", "0.4", "0.5", "0.6", "100"));
    // The ends of the floating-point types are written with an exponent and few digits.
    BigDecimal offset = steps.scaleByPowerOfTen(end.scale() < 0 ? -end.scale() : -type.scale());
    return dice.percent(50) ? end.add(offset) : end.subtract(offset);
  }

  private BigDecimal inside(ColumnTypes.Type type, int extraPlaces) {
    int room = Math.min(type.highest().precision() - type.highest().scale(), 40);
    String whole =
        dice.percent(65) || room < 2
            ? String.valueOf(dice.between(0, dice.percent(60) ? 3 : 99))
            : literals.whole(dice.between(1, room - 1));
    int places = dice.between(0, type.scale()) + extraPlaces;
    BigDecimal value =
        new BigDecimal(places == 0 ? whole : whole + "." + literals.fraction(places));
    boolean negative = type.lowest().signum() < 0 && dice.percent(30);
    return (negative ? value.negate() : value).min(type.highest()).max(type.lowest());
  }

  private Fragment notation(BigDecimal value) {
    String text = value.scale() < 0 ? value.toString() : value.toPlainString();
    return new Fragment.Literal(
        dice.choose(
            way(60, () -> text),
            way(14, () -> text.contains("E") ? text : text + "e0"),
            way(26, () -> Literals.quoted(literals.dressed(text)))));
  }
}
