package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;

/** Makes case N of seed S, whatever the target and whatever came before. */
public final class Generator {
  private Generator() {}

  public static FuzzCase generate(long seed, long number) {
    Dice dice = new Dice(seed, number);
    QueryCases queries = new QueryCases(dice);
    ChangeCases changes = new ChangeCases(dice);
    // In thousandths.
    return dice.choose(
        way(460, queries::expression),
        way(100, queries::denseExpression),
        way(10, queries::literal),
        way(80, queries::columnExpression),
        way(20, queries::filter),
        way(20, queries::aggregate),
        way(20, queries::union),
        way(5, queries::variables),
        way(150, changes::assignment),
        way(20, changes::severalRows),
        way(15, changes::keys),
        way(10, changes::history),
        way(12, changes::insertSelect),
        way(25, changes::update),
        way(6, changes::delete),
        way(20, changes::alter),
        way(12, changes::load),
        way(15, changes::definition));
  }
}
