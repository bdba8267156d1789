package org.numspec.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded input for the benchmarks. The values vary, so that no cache can stand in for the work. */
final class Workloads {
  private static final List<String> EXPRESSIONS =
      List.of(
          "%d + %d * 3",
          "%d / %d",
          "%d.25 * %d.5 - 1",
          "%d DIV 7 + %d %% 13",
          "ROUND(%d.125 / %d, 2)",
          "CAST(%d.5 AS SIGNED) - CAST('%d' AS UNSIGNED)",
          "%de-2 * %de1",
          "IF(%d > %d, 1.5, 2)",
          "GREATEST(%d, %d.75) / 0",
          "(%d << 3) | %d");

  private static final int ROWS_PER_INSERT = 5_000;

  private final Random random = new Random(1);

  private String fill(String template) {
    return String.format(Locale.ROOT, template, random.nextInt(9999), 1 + random.nextInt(999));
  }

  private String select(int number) {
    return "SELECT " + fill(EXPRESSIONS.get(number % EXPRESSIONS.size()));
  }

  List<String> selects(int count) {
    return IntStream.range(0, count).mapToObj(this::select).toList();
  }

  /** Rounds of 20 statements, each on a table of its own, with some warnings and errors. */
  List<String> mixed(int count) {
    List<String> script = new ArrayList<>();
    for (int round = 0; script.size() < count; round++) {
      script.add(round % 2 == 0 ? "SET sql_mode = ''" : "SET sql_mode = DEFAULT");
      script.add("CREATE TABLE t (a SMALLINT, b DECIMAL(8,2), c DOUBLE)");
      for (int i = 0; i < 5; i++) {
        script.add(fill("INSERT INTO t VALUES (%d * 4, %d.25, 1.5e3)"));
      }
      script.add(fill("UPDATE t SET b = b + %d / %d"));
      script.add(fill("UPDATE t SET c = c * 2 WHERE a > %d + %d"));
      script.add("SELECT a, b, c FROM t ORDER BY a");
      script.add("SELECT SUM(a), AVG(b), MAX(c) FROM t");
      for (int i = 0; i < 8; i++) {
        script.add(select(script.size() + round));
      }
      script.add("DROP TABLE t");
    }
    return script;
  }

  /** One keyed table that is filled row by row, changed, and read back sorted. */
  List<String> rows(int count) {
    List<String> script = new ArrayList<>();
    script.add("CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, a INT, b DECIMAL(12,2))");
    for (int i = 0; i < count; i++) {
      script.add(fill("INSERT INTO t (a, b) VALUES (%d, %d.25)"));
    }
    script.add("UPDATE t SET b = b * 2 + a");
    script.add("SELECT id, a, b FROM t ORDER BY b, id");
    script.add("DELETE FROM t WHERE a % 2 = 0");
    return script;
  }

  /** Two tables of so many rows each, as a dump fills them. Each name is padded by so much. */
  List<String> shop(int rows, int padding) {
    List<String> script = new ArrayList<>();
    script.add("CREATE TABLE customers (id INT PRIMARY KEY, name VARCHAR(80), since DATE)");
    script.add(
        "CREATE TABLE orders (id INT PRIMARY KEY, customer INT, total DECIMAL(12,2), KEY (customer))");
    for (int first = 0; first < rows; first += ROWS_PER_INSERT) {
      StringJoiner customers = new StringJoiner(",", "INSERT INTO customers VALUES ", "");
      StringJoiner orders = new StringJoiner(",", "INSERT INTO orders VALUES ", "");
      for (int id = first; id < Math.min(rows, first + ROWS_PER_INSERT); id++) {
        customers.add("(" + id + ",'" + "x".repeat(padding) + id + "','2024-03-01')");
        orders.add(
            "(" + id + "," + random.nextInt(rows) + "," + random.nextInt(99_999) + ".25" + ")");
      }
      script.add(customers.toString());
      script.add(orders.toString());
    }
    return script;
  }

  /** A feature of 100 scenarios. */
  static String feature(int number) {
    String outline =
        """
        Feature: Sums %d
          Scenario Outline: <a> and one make <sum>
            When I execute "SELECT <a> + 1, <a> / 0"
            Then the rows are:
              | <sum> | NULL |
            And the warnings are:
              | Warning | 1365 | Division by 0 |

            Examples:
              | a | sum |
        """;
    return String.format(Locale.ROOT, outline, number)
        + IntStream.range(number * 100, number * 100 + 100)
            .mapToObj(a -> "      | " + a + " | " + (a + 1) + " |\n")
            .collect(Collectors.joining());
  }
}
