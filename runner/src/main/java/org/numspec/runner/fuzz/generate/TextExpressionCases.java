package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Cases that read text columns as numbers, and compare them with numbers and with text. */
final class TextExpressionCases {
  private static final List<String> COLUMNS = List.of("a", "b");
  private static final List<String> WORDS =
      List.of(
          "a", "A", "a ", "ab", "B", "é", "E", "É", "ß", "ss", "s", "ö", "z", "å", "_", "1", "10",
          "9", "1 ", " 1", "", " ");

  private final Dice dice;
  private final CaseBuilder script;
  private final Literals literals;

  TextExpressionCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.literals = new Literals(dice);
  }

  /** Text that mostly looks like a number, in any expression. */
  FuzzCase asNumber() {
    String second =
        dice.percent(50)
            ? textType()
            : dice.pick("INT", "BIGINT", "BIGINT UNSIGNED", "DECIMAL(20,4)", "DOUBLE");
    Expressions expressions =
        new Expressions(dice, List.of("a", "a", "b")).with(new FunctionCalls(dice), 12);
    Fragment expression =
        dice.percent(60) ? expressions.around(new Fragment.Literal("a")) : expressions.any();
    return script
        .then(
            create(
                phrase(textType()),
                phrase(second),
                dice.pick("", "", " CHARSET latin1", " CHARSET utf8mb4")),
            phrase("INSERT IGNORE INTO t VALUES (1, _?, _?)", numberText(), numberText()))
        .settings(15)
        .subject(phrase("SELECT _? AS v FROM t", expression))
        .as("text-number");
  }

  /** Words that differ in case, accents and padding, under each collation. */
  FuzzCase collated() {
    String charset = dice.pick("latin1", "utf8mb4", "utf8mb4", "utf8mb3");
    Supplier<Fragment> type =
        () ->
            phrase(
                dice.pick("VARCHAR(8)", "VARCHAR(8)", "CHAR(4)", "TEXT") + "_?",
                collation(charset));
    List<Fragment> rows = new ArrayList<>();
    for (int id = dice.between(1, 4); id > 0; id--) {
      rows.add(phrase("(" + id + ", _?, _?)", word(), word()));
    }
    Fragment query =
        dice.choose(
            way(6, () -> phrase("SELECT _? AS v FROM t ORDER BY id", comparison())),
            way(2, () -> phrase("SELECT id FROM t WHERE _? ORDER BY id", comparison())),
            way(
                2,
                () ->
                    phrase(
                        "SELECT id FROM t ORDER BY a_?, id",
                        Fragment.keyword(dice.percent(30), "DESC"))),
            way(
                1,
                () -> phrase("SELECT COUNT(DISTINCT " + dice.pick("a", "a, b") + ") AS v FROM t")));
    return script
        .then(
            create(type.get(), type.get(), " CHARSET " + charset),
            phrase("INSERT INTO t VALUES _?", Fragment.commas(rows)))
        .subject(query)
        .as("collation");
  }

  private static Fragment create(Fragment first, Fragment second, String options) {
    return phrase("CREATE TABLE t (id INT, a _?, b _?)" + options, first, second);
  }

  private String textType() {
    return dice.pick(
        "VARCHAR(100)",
        "VARCHAR(100)",
        "VARCHAR(30)",
        "CHAR(30)",
        "TEXT",
        "VARBINARY(100)",
        "BINARY(4)");
  }

  private Fragment collation(String charset) {
    return Fragment.keyword(dice.percent(25), "COLLATE " + charset + "_bin");
  }

  private Fragment numberText() {
    return new Fragment.Literal(dice.percent(5) ? "NULL" : Literals.quoted(literals.text()));
  }

  private Fragment word() {
    return new Fragment.Literal(dice.percent(5) ? "NULL" : Literals.quoted(dice.pick(WORDS)));
  }

  private Fragment comparison() {
    Supplier<Fragment> column = () -> new Fragment.Literal(dice.pick(COLUMNS));
    Supplier<Fragment> other = () -> dice.percent(40) ? column.get() : word();
    return dice.choose(
        way(
            10,
            () ->
                Expressions.operator(
                    dice.pick("=", "=", "<", ">=", "<>", "<=>"),
                    List.of(column.get(), other.get()))),
        way(
            2,
            () ->
                Expressions.call(
                    "IN", "_? IN (_?, _?)", List.of(column.get(), other.get(), word()))),
        way(
            2,
            () ->
                Expressions.call(
                    "BETWEEN", "_? BETWEEN _? AND _?", List.of(column.get(), word(), other.get()))),
        way(2, () -> Expressions.function("STRCMP", List.of(column.get(), other.get()))),
        way(
            2,
            () ->
                Expressions.function(
                    dice.pick("LENGTH", "CHAR_LENGTH", "CRC32"),
                    List.of(
                        Expressions.function(
                            dice.pick("CONCAT", "COALESCE", "NULLIF"),
                            List.of(column.get(), other.get()))))));
  }
}
