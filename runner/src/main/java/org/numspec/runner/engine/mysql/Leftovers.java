package org.numspec.runner.engine.mysql;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a session may have left in its schema. Making a schema anew costs many times more than a
 * typical scenario, so statements known to be harmless are told apart; any other counts as unknown.
 */
final class Leftovers {
  private static final int MOST_TABLES = 64;
  private static final Set<String> HARMLESS =
      Set.of(
          "SELECT",
          "INSERT",
          "UPDATE",
          "DELETE",
          "REPLACE",
          "SHOW",
          "LOAD",
          "DO",
          "EXPLAIN",
          "DESCRIBE",
          "TRUNCATE");
  private static final Pattern CREATE_TABLE =
      Pattern.compile(
          "(?i)CREATE\\s+TABLE\\s+(?:IF\\s+NOT\\s+EXISTS\\s+)?+(`?)(\\w{1,64}+)\\1"
              + "\\s*+(?:\\(|(?:AS|SELECT|LIKE|ENGINE)\\b)");
  private static final Pattern DROP_OR_ALTER_TABLE =
      Pattern.compile("(?i)(DROP|ALTER)\\s+TABLE\\s");

  private final Set<String> tables = new LinkedHashSet<>();
  private boolean unknown;

  void note(String sql) {
    int end = 0;
    while (end < sql.length() && Character.isLetter(sql.charAt(end))) {
      end++;
    }
    String verb = sql.substring(0, end).toUpperCase(Locale.ROOT);
    if (unknown || HARMLESS.contains(verb)) {
      return;
    }
    Matcher create = CREATE_TABLE.matcher(sql);
    if (verb.equals("SET")) {
      // MariaDB's SET STATEMENT ... FOR runs any statement.
      unknown = mentions(sql, "STATEMENT");
    } else if (create.lookingAt()) {
      // Whatever the answer: on 5.7 a CREATE TABLE can fail and still leave its table.
      tables.add(create.group(2));
      unknown = tables.size() > MOST_TABLES;
    } else {
      unknown = !DROP_OR_ALTER_TABLE.matcher(sql).lookingAt() || mentions(sql, "RENAME");
    }
  }

  private static boolean mentions(String sql, String word) {
    return sql.toUpperCase(Locale.ROOT).contains(word);
  }

  /** Whether there may be more than {@link #tables()}. */
  boolean unknown() {
    return unknown;
  }

  Set<String> tables() {
    return tables;
  }
}
