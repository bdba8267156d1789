package org.numspec.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Seeded garbage gives an outcome, never an exception. The timeout only turns a hang into a
 * failure.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GarbageTest {
  private static final int ROUNDS = Integer.getInteger("numspec.garbage", 15_000);

  private static final List<String> STATEMENTS =
      """
      SELECT - a + 1.5 * b DIV 2 , CAST( a AS DECIMAL ( 10 , 2 ) ) AS v FROM t WHERE a BETWEEN 1 AND 9 ORDER BY v DESC LIMIT 1 , 2
      SELECT ROUND ( c , 2 ) , TRUNCATE ( b , - 1 ) , POW ( 2 , 0.5 ) , HEX ( c ) , BIN ( d ) , FLOOR ( c ) % 3 , ~ d << 2 FROM t
      SELECT CASE a WHEN 1 THEN 'x' ELSE 2e0 END , IF ( a IS NULL , 0x41 , b'1' ) , GREATEST ( a , c ) FROM t UNION SELECT 1 , 2 , 3
      SELECT SUM( c ) / COUNT( * ) , MIN( d ) , AVG ( b ) , CAST( SUM( c ) AS UNSIGNED ) FROM t WHERE b IN ( 1 , '2' ) AND NOT c <=> 1
      CREATE TABLE u ( a BIGINT ( 5 ) UNSIGNED AUTO_INCREMENT , b FLOAT ( 7 , 2 ) NOT NULL DEFAULT 1 , PRIMARY KEY ( a ) ) ENGINE = MyISAM
      INSERT IGNORE INTO t ( a , b , c ) VALUES ( 1 , '2.5x' , 1e308 ) , ( NULL , DEFAULT , - 3 )
      INSERT INTO t SELECT 0 , c , b , a FROM t LIMIT 2
      UPDATE t SET b = c * 2 , c = b / 0 WHERE a > 1 ORDER BY b LIMIT 3
      DELETE FROM t WHERE c < 0 OR a = 2
      ALTER TABLE t MODIFY c FLOAT ( 60 , 0 ) NOT NULL , MODIFY d BIT ( 9 )
      LOAD DATA LOCAL INFILE 'f' INTO TABLE t FIELDS TERMINATED BY ',' IGNORE 1 LINES ( a , b )
      SET sql_mode = 'ANSI' , div_precision_increment = 30
      DROP TABLE IF EXISTS u
      SHOW COLUMNS FROM t
      SHOW WARNINGS
      """
          .lines()
          .toList();

  private static final List<String> ODDITIES =
      List.of(
          "0",
          "''",
          "NULL",
          "1e308",
          "4.9e-324",
          "9223372036854775808",
          "18446744073709551616",
          "2147483648",
          "'1e999999999'",
          "'1e-999999999'",
          "9".repeat(90),
          "." + "9".repeat(90),
          "x''",
          "0x" + "FF".repeat(12),
          "'é'",
          "\0",
          "\uD800",
          "/*",
          "`",
          "\"",
          "'",
          "\\",
          "@@",
          "@@sql_mode",
          ".",
          ";");

  private static final List<String> WORDS = words();

  private static List<String> words() {
    List<String> words = new ArrayList<>(ODDITIES);
    STATEMENTS.forEach(statement -> words.addAll(List.of(statement.split(" "))));
    return words;
  }

  @ParameterizedTest
  @EnumSource
  void damagedStatementsGiveOutcomesOfEveryKind(Release release) {
    assertThat(run(release, GarbageTest::damaged))
        .hasSize(Outcome.class.getPermittedSubclasses().length);
  }

  @ParameterizedTest
  @EnumSource
  void randomCharactersAreRefused(Release release) {
    String alphabet = "0123456789.eExXbB+-*/()'\"`\\ \n#@,;<=>!|&aé\0";
    Function<Random, String> noise =
        random ->
            "SELECT "
                + random
                    .ints(random.nextInt(12), 0, alphabet.length())
                    .mapToObj(i -> alphabet.substring(i, i + 1))
                    .collect(Collectors.joining());

    assertThat(run(release, noise)).contains(Outcome.Failed.class, Outcome.Unsupported.class);
  }

  private static Set<Class<?>> run(Release release, Function<Random, String> garbage) {
    Random random = new Random(release.ordinal());
    Set<Class<?>> kinds = new HashSet<>();
    for (int round = 0; round < ROUNDS; round += 10) {
      Session session = Session.open(release);
      session.provideFile("f", "1,2\n\\N,x,3\n\\");
      session.execute(
          "CREATE TABLE t (a INT AUTO_INCREMENT KEY, b DECIMAL(5,2), c DOUBLE, d BIT(64))");
      session.execute("INSERT INTO t VALUES (1, 1.5, 1e308, -1), (2, NULL, 1e308, 5)");
      List<String> script = IntStream.range(0, 10).mapToObj(i -> garbage.apply(random)).toList();
      assertThatCode(() -> script.forEach(sql -> kinds.add(session.execute(sql).getClass())))
          .as("%s", script)
          .doesNotThrowAnyException();
    }
    return kinds;
  }

  private static String damaged(Random random) {
    List<String> words = new ArrayList<>(List.of(pick(random, STATEMENTS).split(" ")));
    for (int edits = random.nextInt(4); edits > 0 && words.size() > 1; edits--) {
      int position = random.nextInt(words.size());
      if (words.get(position).matches("[a-d]|[0-9.]+")) {
        words.set(position, pick(random, ODDITIES));
      } else if (random.nextBoolean()) {
        words.add(position, pick(random, WORDS));
      } else {
        words.remove(position);
      }
    }
    return String.join(" ", words);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
