package org.numspec.runner.fuzz.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.numspec.runner.input.BadInputException;

/** Makes case N of seed S, whatever the target and whatever came before. */
public final class Generator {
  /** Number columns, one table at a time. */
  public static final String CORE = "core";

  /** Text, groups, joins, views, variables and the rest of the subset. */
  public static final String WIDE = "wide";

  private static final List<CaseKind> CORE_KINDS =
      List.of(
          query("expression", 460, QueryCases::expression),
          query("dense", 100, QueryCases::denseExpression),
          query("literal", 10, QueryCases::literal),
          query("column-expression", 80, QueryCases::columnExpression),
          query("filter", 20, QueryCases::filter),
          query("aggregate", 20, QueryCases::aggregate),
          query("union", 20, QueryCases::union),
          query("settings", 5, QueryCases::variables),
          change("assignment", 150, ChangeCases::assignment),
          change("several-rows", 20, ChangeCases::severalRows),
          change("keys", 15, ChangeCases::keys),
          change("history", 10, ChangeCases::history),
          change("insert-select", 12, ChangeCases::insertSelect),
          change("update", 25, ChangeCases::update),
          change("delete", 6, ChangeCases::delete),
          change("alter", 20, ChangeCases::alter),
          change("load", 12, ChangeCases::load),
          change("definition", 15, ChangeCases::definition));

  private static final List<CaseKind> ALL =
      Stream.of(CORE_KINDS, ExpressionKinds.ALL, QueryKinds.ALL, StorageKinds.ALL, SessionCases.ALL)
          .flatMap(List::stream)
          .toList();

  private final List<CaseKind> kinds;
  private final int totalWeight;

  private Generator(List<CaseKind> kinds) {
    this.kinds = kinds;
    this.totalWeight = kinds.stream().mapToInt(CaseKind::weight).sum();
  }

  /**
   * Makes only these kinds and groups of kinds; none means all.
   *
   * @throws BadInputException if a name is neither
   */
  public static Generator of(Collection<String> names) {
    List<String> known = new ArrayList<>(List.of(CORE, WIDE));
    ALL.forEach(kind -> known.add(kind.name()));
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "no kind of case is called '" + name + "'; choose from " + String.join(", ", known));
      }
    }
    return new Generator(
        ALL.stream()
            .filter(
                kind ->
                    names.isEmpty()
                        || names.contains(kind.name())
                        || names.contains(group(kind.name())))
            .toList());
  }

  /** {@link #CORE} or {@link #WIDE}, for a case's kind. */
  public static String group(String kind) {
    return CORE_KINDS.stream().anyMatch(each -> each.name().equals(kind)) ? CORE : WIDE;
  }

  public FuzzCase make(long seed, long number) {
    Dice dice = new Dice(seed, number);
    int index = 0;
    for (int roll = dice.between(0, totalWeight - 1); roll >= kinds.get(index).weight(); index++) {
      roll -= kinds.get(index).weight();
    }
    FuzzCase made = kinds.get(index).maker().apply(dice);
    return new FuzzCase(kinds.get(index).name(), made.script(), made.file());
  }

  private static CaseKind query(String name, int weight, Function<QueryCases, FuzzCase> maker) {
    return new CaseKind(name, weight, dice -> maker.apply(new QueryCases(dice)));
  }

  private static CaseKind change(String name, int weight, Function<ChangeCases, FuzzCase> maker) {
    return new CaseKind(name, weight, dice -> maker.apply(new ChangeCases(dice)));
  }
}
