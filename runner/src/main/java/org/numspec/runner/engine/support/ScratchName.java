package org.numspec.runner.engine.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Warning;
import org.numspec.runner.api.TargetException;

/**
 * The name of a scratch schema, such as {@code ns4k}, which answers report as {@code test}. It is
 * as long as {@code test} because servers cut messages at 511 bytes: with a longer name, an error
 * that quotes a long expression would end somewhere else.
 */
public final class ScratchName {
  /** How often to try another name when one is taken. */
  public static final int ATTEMPTS = 2000;

  /** The advice for an engine or an account that will not make a schema. */
  public static final String LEND_ONE = "lend an existing, empty one with --empty-schema NAME";

  private static final Pattern ASKS_FOR_SCHEMA =
      Pattern.compile("(?i)database|schema|processlist|explain");

  private final String name;
  private final boolean lent;
  private final Pattern word;

  private ScratchName(String name, boolean lent, String word) {
    this.name = name;
    this.lent = lent;
    this.word = Pattern.compile(word);
  }

  public static ScratchName random() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    String name = "ns" + random.nextInt(10) + Character.forDigit(random.nextInt(36), 36);
    // SHOW TABLES names its column Tables_in_ns4k, and some engines fold names to upper case.
    return new ScratchName(name, false, "(?i)(?<!\\p{Alnum})" + name + "(?!\\w)");
  }

  /** A name that the user chose may be any word, so it is hidden only where it means a schema. */
  public static ScratchName lent(String name) {
    String places =
        "(?<![\\w.])(?<!\\.`)%1$s(?=`?\\.[`\\p{L}_])|(?<=Tables_in_|[Dd]atabase ')%1$s(?!\\w)";
    return new ScratchName(name, true, places.formatted(Pattern.quote(name)));
  }

  public static String quote(String identifier) {
    return "`" + identifier.replace("`", "``") + "`";
  }

  /** As MySQL's SQL writes it. */
  public String quoted() {
    return lent ? quote(name) : name;
  }

  /** For a GRANT: the lent schema, or every name that numspec may choose. */
  public String grantPattern() {
    return quote(lent ? name : "ns__");
  }

  public boolean isLent() {
    return lent;
  }

  public boolean isAscii() {
    return name.chars().allMatch(each -> each < 0x80);
  }

  /** Whether an engine, which may fold case, means this schema by what it reported. */
  public boolean is(@Nullable String reported) {
    return name.equalsIgnoreCase(reported);
  }

  /** Why nothing may be run on an engine that reported another schema, or none. */
  public TargetException unconfirmed(@Nullable String reported) {
    return new TargetException(
        "stopped, because the server does not confirm that the session is in the scratch schema %s; it reports %s"
            .formatted(name, reported == null ? "none" : reported));
  }

  /** The answer to a statement, as it would be in a schema named {@code test}. */
  public Answer hideIn(String sql, Answer answer) {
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
    boolean inCells = !lent || ASKS_FOR_SCHEMA.matcher(sql).find();
    for (List<@Nullable String> row : result.rows()) {
      rows.add(inCells ? row.stream().map(this::hideInCell).toList() : row);
    }
    return new Answer.Rows(columns, rows, warnings);
  }

  private @Nullable String hideInCell(@Nullable String cell) {
    if (cell == null) {
      return null;
    }
    return is(cell) ? "test" : hideIn(cell);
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
  private boolean isNamedIn(String text) {
    return lent
        ? text.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT))
        : text.contains("ns") || text.contains("NS");
  }

  @Override
  public String toString() {
    return name;
  }
}
