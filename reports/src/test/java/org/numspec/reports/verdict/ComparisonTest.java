package org.numspec.reports.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.REWORDED;
import static org.numspec.reports.Runs.cell;
import static org.numspec.reports.Runs.gives;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Warning;

class ComparisonTest {
  private static final Warning ROUNDED = new Warning("Note", 1265, "Rounded");
  private static final Answer ERROR = new Answer.Failed(1264, "22003", "Out of range");

  static Stream<Arguments> unequal() {
    return Stream.of(
        Arguments.of(cell("1.0"), cell("1.00"), Part.RESULT),
        Arguments.of(cell(null), cell("NULL"), Part.RESULT),
        Arguments.of(cell(""), cell(" "), Part.RESULT),
        Arguments.of(cell("\\n"), cell("\n"), Part.RESULT),
        Arguments.of(column("1; 2"), column("1", "2"), Part.RESULT),
        Arguments.of(column("no rows"), column(), Part.RESULT),
        Arguments.of(new Answer.Done(1, List.of()), new Answer.Done(0, List.of()), Part.RESULT),
        Arguments.of(ERROR, new Answer.Failed(1265, "22003", "Out of range"), Part.RESULT),
        Arguments.of(ERROR, new Answer.Failed(1264, "22001", "Out of range"), Part.RESULT),
        Arguments.of(ERROR, new Answer.Failed(1264, "22003", "Out of range "), Part.ERROR_TEXT),
        Arguments.of(typed("v", "INT", null), typed("v", "BIGINT", null), Part.TYPES),
        Arguments.of(typed("v", "INT", null), typed("v", "INT", 4), Part.TYPES),
        Arguments.of(typed("v", "INT", null), typed("V", "INT", null), Part.NAMES),
        Arguments.of(cell("1", CLIPPED), cell("1"), Part.WARNINGS),
        Arguments.of(cell("1", CLIPPED), cell("1", CLIPPED, CLIPPED), Part.WARNINGS),
        Arguments.of(cell("1", CLIPPED, ROUNDED), cell("1", ROUNDED, CLIPPED), Part.WARNINGS),
        Arguments.of(cell("1", CLIPPED), cell("1", REWORDED), Part.WARNING_TEXT),
        Arguments.of(shown("1264", "a"), shown("1265", "a"), Part.WARNINGS),
        Arguments.of(shown("1264", "a"), shown("1264", "b"), Part.WARNING_TEXT));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("unequal")
  void findsTheGravestPartUnlessItIsIgnored(Answer left, Answer right, Part part) {
    assertThat(Comparison.of(left, left, Set.of())).isEmpty();
    assertThat(Comparison.of(left, right, Set.of()).get(0).part()).isEqualTo(part);
    if (part != Part.RESULT) {
      assertThat(Comparison.of(left, right, Set.of(part.aspect()))).isEmpty();
    }
  }

  @Test
  void theOrderOfRowsCountsOnlyWhereSqlPromisesOne() {
    assertThat(compare("SELECT a FROM t", column("1", "2"), column("2", "1"))).isEmpty();
    assertThat(compare("SELECT a FROM t", column("1", "2", "2"), column("2", "1", "1"))).hasSize(1);
    assertThat(compare("SELECT a FROM t order\nby a", column("1", "2"), column("2", "1")))
        .hasSize(1);
  }

  @Test
  void aStatementThatOneSideNeverRanIsADifference() {
    assertThat(Comparison.of(gives("1").observations(), List.of(), Set.of()))
        .containsExactly(new Difference(0, Part.RESULT, "1", "not run"));
  }

  private static List<Difference> compare(String sql, Answer left, Answer right) {
    return Comparison.of(
        List.of(new Observation(sql, left)), List.of(new Observation(sql, right)), Set.of());
  }

  private static Answer column(String... cells) {
    return new Answer.Rows(
        List.of(new Column("v", "INT")), Stream.of(cells).map(List::of).toList(), List.of());
  }

  private static Answer typed(String name, String type, Integer width) {
    return new Answer.Rows(List.of(new Column(name, type, width)), List.of(), List.of());
  }

  private static Answer shown(String code, String message) {
    List<Column> columns =
        Stream.of("Level", "Code", "Message").map(name -> new Column(name, "VARCHAR")).toList();
    return new Answer.Rows(columns, List.of(List.of("Warning", code, message)), List.of());
  }
}
