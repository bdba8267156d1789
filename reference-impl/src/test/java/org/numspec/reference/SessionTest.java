package org.numspec.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public API. What the SQL means is tested by the features, against real servers. */
class SessionTest {
  private final Session session = Session.open(Release.MYSQL_8_0);

  @Test
  void givesRowsWithTheirColumnsAndWarnings() {
    Outcome.Rows rows = (Outcome.Rows) session.execute("SELECT 1/0 AS v");

    assertThat(rows.columns()).containsExactly(new Outcome.Column("v", "DECIMAL", null));
    assertThat(rows.rows().get(0)).containsExactly((String) null);
    assertThat(rows.warnings())
        .containsExactly(new Outcome.Warning("Warning", 1365, "Division by 0"));
  }

  @Test
  void givesAnErrorAsAnOutcome() {
    session.execute("CREATE TABLE t (a TINYINT)");

    assertThat(session.execute("INSERT INTO t VALUES (300)"))
        .isEqualTo(new Outcome.Failed(1264, "22003", "Out of range value for column 'a' at row 1"));
  }

  @Test
  void givesOutcomesThatCannotBeChanged() {
    Outcome.Rows rows = (Outcome.Rows) session.execute("SELECT 1/0");

    for (List<?> list : List.of(rows.columns(), rows.rows(), rows.rows().get(0), rows.warnings())) {
      assertThatThrownBy(list::clear).isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SELECT NOW()                    | function NOW at line 1, column 8
          SELECT SUM(1) OVER ()           | 'OVER' at line 1, column 15
          SET max_sort_length = 9         | variable @@max_sort_length at line 1, column 5
          SET time_zone = 'UTC'           | the time zone UTC
          """)
  void namesWhatIsOutsideTheSubset(String sql, String reason) {
    assertThat(session.execute(sql)).isEqualTo(new Outcome.Unsupported(reason));
  }

  /** As observed on 5.7, 8.0 and 9.7: a column's name has no room for a four-byte character. */
  @ParameterizedTest
  @ValueSource(strings = {"LENGTH('%s')", "1 + /* %s */ 2", "1 + -- %s\n 2"})
  void namesAColumnAfterItsTextInThreeByteCharacters(String expression) {
    assertThat(session.execute("SELECT " + expression.formatted("😀")))
        .isInstanceOfSatisfying(
            Outcome.Rows.class,
            rows -> assertThat(rows.columns().get(0).name()).isEqualTo(expression.formatted("?")));
  }

  /** As observed on 5.7, 8.0 and 9.7. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "''", "NULL"})
  void refusesToSetALiteralDefaultOnAText(String literal) {
    session.execute("CREATE TABLE t (a TEXT)");

    assertThat(session.execute("ALTER TABLE t ALTER a SET DEFAULT " + literal))
        .isInstanceOfSatisfying(
            Outcome.Failed.class, failed -> assertThat(failed.code()).isEqualTo(1101));
  }

  @Test
  void loadsOnlyTheFilesThatItWasGiven() {
    session.execute("CREATE TABLE t (a INT)");
    session.provideFile("rows.txt", "1\n2\n");

    assertThat(session.execute("LOAD DATA INFILE 'rows.txt' INTO TABLE t"))
        .isEqualTo(new Outcome.Done(2, List.of()));
    assertThat(session.execute("LOAD DATA INFILE 'pom.xml' INTO TABLE t"))
        .isInstanceOf(Outcome.Unsupported.class);
  }

  @Test
  void sharesNeitherTablesNorSettingsWithOtherSessions() {
    List<Outcome> outcomes =
        IntStream.rangeClosed(1, 30)
            .parallel()
            .mapToObj(
                places -> {
                  Session own = Session.open(Release.MYSQL_9_7);
                  own.execute("SET div_precision_increment = " + places);
                  own.execute("CREATE TABLE t (a INT)");
                  own.execute("INSERT INTO t VALUES (1)");
                  return own.execute("SELECT a / 3 FROM t");
                })
            .toList();

    for (int places = 1; places <= outcomes.size(); places++) {
      assertThat(((Outcome.Rows) outcomes.get(places - 1)).rows())
          .containsExactly(List.of("0." + "3".repeat(places)));
    }
  }

  @Test
  void findsAReleaseByItsLabel() {
    assertThat(Release.ofLabel("5.7")).contains(Release.MYSQL_5_7);
    assertThat(Release.ofLabel("8.4")).isEmpty();
  }
}
