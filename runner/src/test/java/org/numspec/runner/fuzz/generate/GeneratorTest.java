package org.numspec.runner.fuzz.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.runner.api.Target;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.fuzz.campaign.Referee;

class GeneratorTest {
  private static final List<FuzzCase> CASES =
      LongStream.rangeClosed(1, 3000).mapToObj(n -> Generator.of(List.of()).make(7, n)).toList();

  @Test
  void aCaseDependsOnlyOnItsSeedAndNumber() {
    assertThat(Generator.of(List.of()).make(7, 2999).text()).isEqualTo(CASES.get(2998).text());
    long sameInNextSeed =
        LongStream.rangeClosed(1, 200)
            .mapToObj(n -> Generator.of(List.of()).make(8, n))
            .filter(CASES.subList(0, 300)::contains)
            .count();
    assertThat(sameInNextSeed).isLessThan(3);
  }

  @Test
  void reachesTheWholeSubset() {
    Set<String> constructs = new HashSet<>();
    CASES.forEach(each -> constructs.addAll(each.constructs()));
    String expected =
        """
        +, -, *, /, DIV, %, MOD, unary -, unary +, unary ~, unary NOT, &, |, ^, <<, >>, =, <=>, <,
        AND, OR, XOR, BETWEEN, IN, IS NULL, IS TRUE, CAST AS SIGNED, CAST AS UNSIGNED,
        CAST AS DECIMAL, CAST AS FLOAT, CAST AS DOUBLE, CAST AS CHAR, IF, IFNULL, NULLIF, COALESCE,
        CASE, GREATEST, LEAST, ABS, SIGN, ROUND, TRUNCATE, FLOOR, CEILING, POW, SQRT, CONCAT, BIN,
        HEX, MIN, MAX, SUM, AVG, COUNT, string, double, hex or bit literal, BOOL, BIT, DECIMAL,
        FLOAT, DOUBLE, FLOAT(M,D), UNSIGNED, ZEROFILL, display width, NOT NULL, DEFAULT,
        AUTO_INCREMENT, PRIMARY KEY, UNIQUE, KEY, ENGINE=InnoDB, ENGINE=MyISAM, ENGINE=MEMORY,
        IGNORE, INSERT SELECT, UPDATE, DELETE, ALTER, LOAD DATA, WHERE, LIMIT, UNION, SHOW COLUMNS,
        SHOW WARNINGS, div_precision_increment, NO_UNSIGNED_SUBTRACTION, STRICT_ALL_TABLES""";
    assertThat(constructs).contains(expected.split(",\\s+"));
  }

  @Test
  void aCoreCaseOrdersEveryResultThatMayHaveSeveralRowsOfATable() {
    assertThat(
            CASES.stream()
                .filter(each -> Generator.group(each.kind()).equals(Generator.CORE))
                .flatMap(each -> each.statements().stream()))
        .filteredOn(
            sql -> sql.startsWith("SELECT *") || sql.contains(" UNION ") && sql.contains(" FROM t"))
        .isNotEmpty()
        .allMatch(sql -> sql.contains(" ORDER BY "));
  }

  @ParameterizedTest
  @EnumSource(Release.class)
  void staysInsideWhatTheReferenceModels(Release release) {
    Target reference = RunningTarget.reference(release);
    for (FuzzCase each : CASES) {
      for (Observation observation : Referee.observe(reference, each)) {
        assertThat(observation.answer()).as(each.text()).isNotInstanceOf(Answer.Unsupported.class);
      }
    }
  }
}
