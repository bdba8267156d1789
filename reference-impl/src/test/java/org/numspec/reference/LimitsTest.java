package org.numspec.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits of docs/sql-subset.md. The timeout only turns a hang into a failure. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static String nested(String before, String after, int levels) {
    return before.repeat(levels) + "1" + after.repeat(levels);
  }

  static Stream<Arguments> withinTheLimits() {
    return Stream.of(
        Arguments.of("99 parentheses", nested("(", ")", 99), "1"),
        Arguments.of("99 calls", nested("ABS(", ")", 99), "1"),
        Arguments.of("a chain of 499 operators", nested("", " + 1", 499), "500"),
        Arguments.of("100,000 conditions", nested("", " AND 1", 100_000), "1"),
        Arguments.of("100,000 candidates", "0 IN (" + nested("", ", 2", 100_000) + ")", "0"),
        Arguments.of("14 repeating functions", nested("NULLIF(", ", 2)", 14), "1"),
        Arguments.of("100,000 digits", "0." + "0".repeat(99_998) + " = 0", "1"),
        Arguments.of("a million digits of text", "'" + "1".repeat(1_000_000) + "' > 0", "1"),
        Arguments.of("a huge exponent", "'1e999999999' + 0", "1.7976931348623157e308"),
        Arguments.of("a huge exponent as a DECIMAL", "CAST('1e999999999' AS DECIMAL(3))", "999"),
        Arguments.of("huge negative places", "ROUND(1.5, -2000000000)", "0"),
        Arguments.of("a huge power", "POW(1.0000000001, -1e18)", "0"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void withinTheLimits(String name, String expression, String cell) {
    for (Release release : Release.values()) {
      assertThat(Session.open(release).execute("SELECT " + expression + " AS v"))
          .isInstanceOfSatisfying(
              Outcome.Rows.class, rows -> assertThat(rows.rows()).containsExactly(List.of(cell)));
    }
  }

  static Stream<Arguments> beyondTheLimits() {
    return Stream.of(
        Arguments.of("nesting deeper than 100 levels", nested("(", ")", 100)),
        Arguments.of("nesting deeper than 100 levels", nested("- ", "", 100_000)),
        Arguments.of("nesting deeper than 100 levels", nested("NOT ", "", 100_000)),
        Arguments.of("more than 500 operators deep", nested("", " + 1", 500)),
        Arguments.of("more than 500 operators deep", nested("", " XOR 1", 100_000)),
        Arguments.of("more than 500 operators deep", nested("", " = 1", 100_000)),
        Arguments.of("evaluated more than 20000 times", nested("NULLIF(", ", 2)", 15)),
        Arguments.of("evaluated more than 20000 times", nested("GREATEST(", ", 0.5)", 90)),
        Arguments.of("evaluated more than 20000 times", nested("(NULL + ", " <=> 1)", 40)),
        Arguments.of("evaluated more than 20000 times", nested("(1 <=> ", ")", 15)),
        Arguments.of("evaluated more than 20000 times", nested("(", " IN (2, 3e0))", 15)),
        Arguments.of(
            "evaluated more than 20000 times", nested("((", ", 1) IN ((1, 1), (2, 2)))", 15)),
        Arguments.of(
            "evaluated more than 20000 times",
            nested("CASE ", " WHEN 2 THEN 1 WHEN 3e0 THEN 1 END", 15)),
        Arguments.of("a string longer than", nested("HEX(", ")", 90)),
        Arguments.of("a number longer than 100000", "1".repeat(100_001)),
        Arguments.of("a statement longer than", " ".repeat(16 * 1024 * 1024) + "1"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void beyondTheLimits(String reason, String expression) {
    assertThat(Session.open(Release.MYSQL_9_7).execute("SELECT " + expression))
        .isInstanceOfSatisfying(
            Outcome.Unsupported.class, refused -> assertThat(refused.reason()).contains(reason));
  }
}
