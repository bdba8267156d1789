package org.numspec.runner.fuzz.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.numspec.runner.fuzz.generate.Fragment;
import org.numspec.runner.fuzz.generate.FuzzCase;
import org.numspec.runner.fuzz.generate.Generator;

class ShrinkerTest {
  private static Stream<FuzzCase> cases(Predicate<FuzzCase> wanted) {
    return LongStream.rangeClosed(1, 2000)
        .mapToObj(n -> Generator.of(List.of(Generator.CORE)).make(3, n))
        .filter(wanted);
  }

  @Test
  void leavesOnlyWhatMatters() {
    Predicate<FuzzCase> takesRoot = each -> each.text().contains("SQRT(");
    assertThat(cases(takesRoot.and(each -> each.kind().equals("expression"))))
        .hasSizeGreaterThan(10)
        .extracting(each -> Shrinker.shrink(each, takesRoot).text())
        .allMatch(sql -> sql.matches("SELECT SQRT\\(0\\)( AS v)?"));
  }

  @Test
  void dropsAColumnFromEveryStatementAtOnce() {
    Predicate<FuzzCase> insertsIntoC =
        each -> each.text().matches("(?s)CREATE.*[( ]c .*INTO t VALUES.*ORDER BY.*");
    assertThat(cases(insertsIntoC.and(each -> each.kind().equals("several-rows"))))
        .isNotEmpty()
        .extracting(each -> Shrinker.shrink(each, insertsIntoC).text())
        .allMatch(sql -> sql.matches("(?s)CREATE TABLE t \\(c \\w+\\).*\\(\\w+\\);.* BY c"));
  }

  @Test
  void shortensANumberThatCannotBeReplaced() {
    Fragment select = Fragment.phrase("SELECT _?", new Fragment.Literal("-123456789.123456"));
    FuzzCase start =
        new FuzzCase("", new Fragment.Series("", List.of(select), 1), Fragment.phrase(""));
    assertThat(Shrinker.shrink(start, each -> each.text().matches(".*\\d{4}\\..*")).text())
        .isEqualTo("SELECT 1234.1");
  }
}
