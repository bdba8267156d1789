package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects the statements of one case, and makes the parts that every kind of case shares. */
final class CaseBuilder {
  private static final List<String> MODES =
      List.of(
          "STRICT_ALL_TABLES",
          "STRICT_TRANS_TABLES",
          "ERROR_FOR_DIVISION_BY_ZERO",
          "NO_UNSIGNED_SUBTRACTION",
          "NO_UNSIGNED_SUBTRACTION",
          "TRADITIONAL",
          "NO_AUTO_VALUE_ON_ZERO",
          "REAL_AS_FLOAT",
          "HIGH_NOT_PRECEDENCE",
          "ANSI");

  private final Dice dice;
  private final List<Fragment> statements = new ArrayList<>();
  private List<Fragment> fileLines = List.of();

  CaseBuilder(Dice dice) {
    this.dice = dice;
  }

  CaseBuilder then(Fragment... more) {
    Collections.addAll(statements, more);
    return this;
  }

  /** The statement under test. Only SHOW WARNINGS tells what came before its error. */
  CaseBuilder subject(Fragment statement) {
    then(statement);
    return dice.percent(8) ? then(named("SHOW WARNINGS", "SHOW WARNINGS")) : this;
  }

  /** Leaves the server's defaults, or changes them. */
  CaseBuilder settings(int modePercent) {
    if (dice.percent(modePercent)) {
      then(named("sql_mode", "SET sql_mode = _?", modes()));
    }
    if (dice.percent(6)) {
      String increment = dice.pick("0", "1", "2", "5", "8", "9", "10", "20", "30");
      then(named("div_precision_increment", "SET div_precision_increment = " + increment));
    }
    return this;
  }

  Fragment modes() {
    int count = dice.choose(way(45, () -> 0), way(35, () -> 1), way(20, () -> dice.between(2, 3)));
    List<Fragment> modes =
        dice.several(count, count, () -> dice.pick(MODES)).stream()
            .distinct()
            .map(mode -> named(mode, mode))
            .toList();
    return phrase("'_?'", new Fragment.Series(",", modes, 0));
  }

  Fragment where(Expressions expressions, int percent) {
    return Fragment.optional(
        dice.percent(percent), named("WHERE", " WHERE _?", expressions.condition()));
  }

  void file(List<Fragment> lines) {
    fileLines = lines;
  }

  FuzzCase as(String kind) {
    return new FuzzCase(
        kind,
        new Fragment.Series(";\n", List.copyOf(statements), 1),
        new Fragment.Series("\n", fileLines, 1));
  }
}
