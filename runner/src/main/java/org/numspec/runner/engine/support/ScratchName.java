package org.numspec.runner.engine.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Warning;

/**
 * The name of a scratch schema, such as {@code ns4k}, which answers report as {@code test}. It is
 * as long as {@code test} because servers cut messages at 511 bytes: with a longer name, an error
 * that quotes a long expression would end somewhere else.
 */
public final class ScratchName {
  /** Matches every scratch name in a GRANT. */
  public static final String GRANT_PATTERN = "ns__";

  /** How often to try another name when one is taken. */
  public static final int ATTEMPTS = 2000;

  private final String name;
  private final Pattern word;

  ScratchName(String name) {
    this.name = name;
    // SHOW TABLES names its column Tables_in_ns4k, and some engines fold names to upper case.
    word = Pattern.compile("(?i)(?<!\\p{Alnum})" + name + "(?!\\w)");
  }

  public static ScratchName random() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    return new ScratchName("ns" + random.nextInt(10) + Character.forDigit(random.nextInt(36), 36));
  }

  /** The answer as it would be in a schema named {@code test}. */
  public Answer hideIn(Answer answer) {
    if (answer instanceof Answer.Failed failed) {
      return new Answer.Failed(failed.code(), failed.sqlState(), hideIn(failed.message()));
    }
    if (!isNamedIn(answer)) {
      return answer;
    }
    List<Warning> warnings = new ArrayList<>();
    for (Warning warning : answer.warnings()) {
      warnings.add(new Warning(warning.level(), warning.code(), hideIn(warning.message())));
    }
    if (!(answer instanceof Answer.Rows result)) {
      return Answers.withWarnings(answer, warnings);
    }
    List<Column> columns = new ArrayList<>();
    for (Column column : result.columns()) {
      columns.add(new Column(hideIn(column.name()), column.type(), column.width()));
    }
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (List<@Nullable String> row : result.rows()) {
      rows.add(row.stream().map(cell -> cell == null ? null : hideIn(cell)).toList());
    }
    return new Answer.Rows(columns, rows, warnings);
  }

  private String hideIn(String text) {
    return isNamedIn(text) ? word.matcher(text).replaceAll("test") : text;
  }

  private boolean isNamedIn(Answer answer) {
    boolean named = false;
    for (Warning warning : answer.warnings()) {
      named |= isNamedIn(warning.message());
    }
    if (answer instanceof Answer.Rows result) {
      for (Column column : result.columns()) {
        named |= isNamedIn(column.name());
      }
      for (List<@Nullable String> row : result.rows()) {
        for (String cell : row) {
          named |= cell != null && isNamedIn(cell);
        }
      }
    }
    return named;
  }

  /** A quick test that may say yes too often. */
  private static boolean isNamedIn(String text) {
    return text.contains("ns") || text.contains("NS");
  }

  @Override
  public String toString() {
    return name;
  }
}
