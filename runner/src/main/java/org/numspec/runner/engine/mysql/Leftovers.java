package org.numspec.runner.engine.mysql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a session may have left in its schema. Making a schema anew costs many times more than a
 * typical scenario, so statements known to be harmless are told apart; any other counts as unknown.
 * What belongs to the session itself, such as locks and temporary tables, ends with it.
 */
final class Leftovers {
  private static final int MOST_OBJECTS = 64;
  private static final String QUERY_OR_CHANGE = "SELECT|WITH|INSERT|UPDATE|DELETE|REPLACE|DO";
  private static final Set<String> HARMLESS_VERBS =
      Set.of(
          (QUERY_OR_CHANGE
                  + "|TABLE|VALUES|SHOW|LOAD|EXPLAIN|DESCRIBE|DESC|TRUNCATE|ANALYZE|USE|START"
                  + "|COMMIT|ROLLBACK|SAVEPOINT|RELEASE|LOCK|UNLOCK|DEALLOCATE")
              .split("\\|"));

  /** Indexes and triggers go with their tables. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)\\(|BEGIN(\\s+WORK)?\\s*$|EXECUTE\\s++(?!IMMEDIATE\\b)"
              + "|PREPARE\\s+\\w+\\s+FROM\\s+['\"]("
              + QUERY_OR_CHANGE
              + ")\\s|CREATE\\s+(TEMPORARY\\s+TABLE|(UNIQUE\\s+)?INDEX|TRIGGER)\\s"
              + "|DROP\\s+(TEMPORARY|TABLE|VIEW|INDEX|TRIGGER|PREPARE)\\s");

  private static final Pattern CREATE =
      Pattern.compile(
          "(?i)CREATE\\s+(?:OR\\s+REPLACE\\s+)?(?:ALGORITHM\\s*=\\s*\\w+\\s+)?(TABLE|VIEW)\\s+"
              + "(?:IF\\s+NOT\\s+EXISTS\\s+)?+(`?)(\\w{1,64}+)\\2"
              + "\\s*+(?:\\(|(?:AS|SELECT|LIKE|ENGINE)\\b)");
  private static final Pattern ALTER = Pattern.compile("(?i)ALTER\\s+(TABLE|VIEW)\\s");

  private final List<String> tables = new ArrayList<>();
  private final List<String> views = new ArrayList<>();
  private boolean unknown;

  void note(String sql) {
    int end = 0;
    while (end < sql.length() && Character.isLetter(sql.charAt(end))) {
      end++;
    }
    String verb = sql.substring(0, end).toUpperCase(Locale.ROOT);
    if (unknown || HARMLESS_VERBS.contains(verb) || HARMLESS.matcher(sql).lookingAt()) {
      return;
    }
    Matcher create = CREATE.matcher(sql);
    if (verb.equals("SET")) {
      // MariaDB's SET STATEMENT ... FOR runs any statement.
      unknown = mentions(sql, "STATEMENT");
    } else if (create.lookingAt()) {
      // Whatever the answer: on 5.7 a CREATE TABLE can fail and still leave its table.
      List<String> names = create.group(1).equalsIgnoreCase("VIEW") ? views : tables;
      if (!names.contains(create.group(3))) {
        names.add(0, create.group(3));
      }
      unknown = names.size() > MOST_OBJECTS;
    } else {
      unknown = !ALTER.matcher(sql).lookingAt() || mentions(sql, "RENAME");
    }
  }

  private static boolean mentions(String sql, String word) {
    return sql.toUpperCase(Locale.ROOT).contains(word);
  }

  /** Whether there may be more than {@link #tables()} and {@link #views()}. */
  boolean unknown() {
    return unknown;
  }

  /** The newest first, so that a table comes before those that its foreign keys refer to. */
  List<String> tables() {
    return tables;
  }

  List<String> views() {
    return views;
  }
}
