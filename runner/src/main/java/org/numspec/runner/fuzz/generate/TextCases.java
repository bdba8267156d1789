package org.numspec.runner.fuzz.generate;

import static org.numspec.runner.fuzz.generate.Dice.way;
import static org.numspec.runner.fuzz.generate.Fragment.keyword;
import static org.numspec.runner.fuzz.generate.Fragment.named;
import static org.numspec.runner.fuzz.generate.Fragment.phrase;

import java.util.List;

/** Cases that store numbers in text columns, and read them out again. */
final class TextCases {
  private static final int MODE_PERCENT = 50;

  private final Dice dice;
  private final CaseBuilder script;
  private final Literals literals;

  TextCases(Dice dice) {
    this.dice = dice;
    this.script = new CaseBuilder(dice);
    this.literals = new Literals(dice);
  }

  /** A text type of at least so many characters. */
  static Fragment textType(Dice dice, int shortest) {
    int length = shortest + (dice.percent(65) ? dice.between(0, 8) : dice.between(9, 40));
    String charset =
        dice.percent(75)
            ? ""
            : dice.pick(" CHARACTER SET latin1", " CHARACTER SET utf8mb4", " COLLATE utf8mb4_bin");
    return dice.choose(
        way(45, () -> named("VARCHAR", "VARCHAR(" + length + ")" + charset)),
        way(25, () -> named("CHAR", "CHAR(" + length + ")" + charset)),
        way(10, () -> named("TEXT", dice.pick("TINYTEXT", "TEXT", "LONGTEXT") + charset)),
        way(10, () -> named("VARBINARY", "VARBINARY(" + length + ")")),
        way(6, () -> named("BINARY", "BINARY(" + length + ")")),
        way(4, () -> named("BLOB", dice.pick("TINYBLOB", "BLOB"))));
  }

  FuzzCase intoText() {
    Fragment type = textType(dice, 1);
    Fragment ignore = keyword(dice.percent(15), "IGNORE");
    if (dice.percent(60)) {
      Fragment value =
          dice.percent(65) ? literals.any() : new Expressions(dice, List.of()).shallow();
      script.then(phrase("CREATE TABLE t (a _?)", type)).settings(MODE_PERCENT);
      script.subject(phrase("INSERT_? INTO t VALUES (_?)", ignore, value));
      return script.then(phrase("SELECT a FROM t")).as("into-text");
    }
    TableSketch source = new TableSketch(dice, "s").plainColumns(1);
    script.then(source.create(), source.fill(1, 2)).settings(MODE_PERCENT);
    if (dice.percent(50)) {
      script.subject(named("ALTER", "ALTER TABLE s MODIFY a _?", type));
      return script.then(source.contents()).as("into-text");
    }
    script.then(phrase("CREATE TABLE t (a _?)", type));
    script.subject(named("INSERT SELECT", "INSERT_? INTO t SELECT a FROM s", ignore));
    return script.then(phrase("SELECT a FROM t ORDER BY a")).as("into-text");
  }

  FuzzCase outOfText() {
    List<Fragment> rows =
        dice.several(
            1, 2, () -> phrase("(_?)", new Fragment.Literal(Literals.quoted(literals.text()))));
    script.then(
        phrase("CREATE TABLE s (n INT AUTO_INCREMENT PRIMARY KEY, a _?)", textType(dice, 22)),
        phrase("INSERT IGNORE INTO s (a) VALUES _?", Fragment.commas(rows)));
    script.settings(MODE_PERCENT);
    Expressions expressions = new Expressions(dice, List.of("a"));
    Fragment number = new ColumnTypes(dice).any().sql();
    int use = dice.between(1, 10);
    if (use <= 5) {
      script.subject(phrase("SELECT _? AS v FROM s ORDER BY n", expressions.shallow()));
    } else if (use == 6) {
      script.subject(phrase("SELECT n FROM s_? ORDER BY n", script.where(expressions, 100)));
    } else if (use <= 8) {
      script.subject(named("ALTER", "ALTER TABLE s MODIFY a _?", number));
      script.then(phrase("SELECT a FROM s ORDER BY n"));
    } else {
      script.then(phrase("CREATE TABLE t (a _?)", number));
      script.subject(named("INSERT SELECT", "INSERT INTO t SELECT a FROM s"));
      script.then(phrase("SELECT a FROM t ORDER BY a"));
    }
    return script.as("out-of-text");
  }
}
