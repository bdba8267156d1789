package org.numspec.runner.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.runner.input.SqlScript.Statement;

class SqlScriptTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT ';'",
        "SELECT \";\"",
        "SELECT 1 AS `;`",
        "SELECT 'it''s;'",
        "SELECT 'it\\'s;'",
        "SELECT '\\\\'",
        "SELECT 1 AS `\\`",
        "SELECT '-- # /*'",
        "SELECT 1--1",
        "SELECT 1 -- it's;\n+ 2",
        "SELECT 1 # it's;\n+ 2",
        "SELECT 1 /* it's; */ + 2",
        "SELECT 1 /*/;*/ + 2",
        "/*!40101 SET a = 1 */"
      })
  void keepsAStatementWhole(String sql) {
    assertThat(split(sql + ";" + sql)).containsExactly(sql, sql);
  }

  @Test
  void dropsEmptyStatementsAndTheCommentsAroundOthers() {
    assertThat(split("; -- a\n/* b */ SELECT 1 # c\n;;\nSELECT 2 --"))
        .containsExactly("SELECT 1", "SELECT 2");
    assertThat(split(" -- nothing\n")).isEmpty();
  }

  @Test
  void knowsWhereEachStatementStarts() {
    SqlScript script = new SqlScript(new StringReader("\n/*\n*/ a\nb; c;\n-- x\n\nd"), "s");
    assertThat(script)
        .toIterable()
        .containsExactly(new Statement("a\nb", 3), new Statement("c", 4), new Statement("d", 7));
  }

  @Test
  void splitsAcrossItsBuffer() {
    String sql = "SELECT 1 /* ; */ -- ;\n + ';'";
    assertThat(split((sql + ";").repeat(1000))).isEqualTo(Collections.nCopies(1000, sql));
  }

  @Test
  void readsNoFurtherThanTheSemicolon() {
    StringReader terminal =
        new StringReader("SELECT 1;") {
          @Override
          public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            assertThat(count).as("a terminal would block here").isPositive();
            return count;
          }
        };
    assertThat(new SqlScript(terminal, "stdin").next().sql()).isEqualTo("SELECT 1");
  }

  @Test
  void namesWhatIsNeverClosed() {
    assertThatThrownBy(() -> split("SELECT 1;\nSELECT 'a;\nSELECT 2"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("s.sql:2: the quote ' is never closed");
    assertThatThrownBy(() -> split("/* a *")).hasMessage("s.sql:1: the comment is never closed");
  }

  private static List<String> split(String script) {
    return SqlScript.split(script, "s.sql");
  }
}
