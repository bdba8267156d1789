package org.numspec.runner.guard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.numspec.runner.input.SqlTokens;
import org.numspec.runner.input.SqlWords;

/**
 * Finds the names of schemas in a statement. In {@code a.b}, {@code a} is a schema where a table or
 * a routine is due and a table anywhere else, so this follows the clauses that name tables.
 */
final class SchemaNames {
  private static final Set<String> BEFORE_OBJECT =
      SqlWords.setOf(
          """
          INTO INSERT REPLACE REFERENCES TRIGGER PROCEDURE FUNCTION EVENT CALL TRUNCATE RENAME TO
          PACKAGE BODY""");
  private static final Set<String> UNRESERVED =
      SqlWords.setOf("EVENT VIEW TABLES SEQUENCE PACKAGE BODY FUNCTION");
  private static final Set<String> FILLERS =
      SqlWords.setOf("IF NOT EXISTS LOW_PRIORITY HIGH_PRIORITY DELAYED IGNORE QUICK AS LATERAL");
  private static final Set<String> AFTER_TABLES =
      SqlWords.setOf("WHERE SET GROUP ORDER HAVING LIMIT VALUES WINDOW RETURNING");
  private static final Set<String> BEFORE_TABLE_THAT_CHANGES =
      SqlWords.setOf(
          """
          CREATE TEMPORARY REPLACE DROP ALTER IGNORE ONLINE RENAME TRUNCATE INTO LOCK ANALYZE OPTIMIZE
          REPAIR FLUSH LOCAL NO_WRITE_TO_BINLOG WITH TO CONVERT""");
  private static final Set<String> BEFORE_EVENT_WORD = SqlWords.setOf("KEY FOR ON BEFORE AFTER");
  private static final Set<String> FUNCTIONS_WITH_FROM =
      SqlWords.setOf("EXTRACT TRIM SUBSTRING SUBSTR MID");
  private static final Set<String> LISTED_BY_SCHEMA =
      SqlWords.setOf("TABLES STATUS TRIGGERS EVENTS");

  /**
   * A schema's name.
   *
   * @param token its index
   * @param changes whether the statement may change what it names there
   */
  record Mention(int token, boolean changes) {}

  /** What is being read at one depth of parentheses. */
  private static final class Clause {
    private boolean listsTables;
    private boolean tableIsDue;
    private boolean changes;
    private boolean selects;
    private boolean isFunction;
  }

  private final SqlTokens tokens;
  private final List<Mention> mentions = new ArrayList<>();
  private final Deque<Clause> outer = new ArrayDeque<>();
  private Clause clause = new Clause();
  private boolean tableFollowsOn;
  private int lastTable = -9;

  private SchemaNames(SqlTokens tokens) {
    this.tokens = tokens;
  }

  static List<Mention> in(SqlTokens tokens) {
    SchemaNames names = new SchemaNames(tokens);
    for (int i = 0; tokens.has(i); i++) {
      i = names.read(i);
    }
    return names.mentions;
  }

  /** Returns the last token that it has read. */
  private int read(int i) {
    if (tokens.get(i).isName() && tokens.at(i + 1, ".")) {
      return readQualified(i);
    }
    boolean due = clause.tableIsDue;
    clause.tableIsDue = false;
    if (tokens.at(i, "(")) {
      open(i, due);
    } else if (tokens.at(i, ")")) {
      clause = outer.isEmpty() ? clause : outer.pop();
    } else if (tokens.at(i, ",")) {
      clause.tableIsDue = clause.listsTables;
    } else if (tokens.at(i, ";")) {
      outer.clear();
      clause = new Clause();
      tableFollowsOn = false;
    } else if (tokens.get(i).isName() && !tokens.at(i - 1, "@")) {
      if (tokens.at(0, "SHOW") && namesShownSchema(i)) {
        mentions.add(new Mention(i, false));
      }
      readWord(i, due);
      lastTable = due && !clause.tableIsDue ? i : lastTable;
    }
    return i;
  }

  private int readQualified(int first) {
    int last = first;
    while (tokens.at(last + 1, ".")
        && (tokens.get(last + 2).isName() || tokens.at(last + 2, "*"))) {
      last += 2;
    }
    boolean table = clause.tableIsDue && last > first && !tokens.at(first + 2, "*");
    boolean call = !table && last > first && tokens.at(last + 1, "(");
    if (!tokens.at(first - 1, "@") && (table || call || last - first > 2)) {
      mentions.add(new Mention(first, call || (table && clause.changes)));
    }
    lastTable = table ? last : lastTable;
    clause.tableIsDue = false;
    return last;
  }

  private void open(int i, boolean due) {
    String before = tokens.get(i - 1).word();
    Clause inner = new Clause();
    // A MERGE table writes through to the tables of its UNION.
    boolean merge = tokens.at(i - 2, "UNION", "=") || before.equals("UNION");
    boolean sequence = before.equals("NEXTVAL") || before.equals("SETVAL");
    inner.listsTables = merge || (due && clause.listsTables && !BEFORE_OBJECT.contains(before));
    inner.tableIsDue = inner.listsTables || sequence;
    inner.changes = merge || sequence || clause.changes;
    inner.isFunction = FUNCTIONS_WITH_FROM.contains(before);
    outer.push(clause);
    clause = inner;
  }

  private void readWord(int i, boolean due) {
    String word = tokens.get(i).word();
    String before = tokens.get(i - 1).word();
    switch (word) {
      case "SELECT" -> {
        clause.selects = true;
        clause.listsTables = false;
      }
      case "FROM" -> listIf(!clause.isFunction, !clause.selects);
      case "UPDATE", "DELETE" -> {
        clause.listsTables = false;
        clause.selects = false;
        listIf(!BEFORE_EVENT_WORD.contains(before), true);
      }
      case "JOIN", "STRAIGHT_JOIN" -> clause.tableIsDue = clause.listsTables;
      case "USING" -> clause.tableIsDue = clause.listsTables && !tokens.at(i + 1, "(");
      case "TABLE" -> listIf(true, BEFORE_TABLE_THAT_CHANGES.contains(before));
      case "TABLES", "VIEW", "SEQUENCE" -> {
        listIf(BEFORE_TABLE_THAT_CHANGES.contains(before), true);
        expectIf(!isMereName(i, due), true);
      }
      case "LIKE" -> expectIf(lastTable == i - (tokens.at(i - 1, "(") ? 2 : 1), false);
      case "DESCRIBE", "DESC", "EXPLAIN", "HANDLER" -> expectIf(i == 0, false);
      case "FOR" -> expectIf(tokens.at(i - 2, "NEXT", "VALUE"), true);
      case "INDEX" -> tableFollowsOn |= !clause.listsTables;
      case "ON" -> {
        expectIf(tableFollowsOn, true);
        tableFollowsOn = false;
      }
      default -> {
        tableFollowsOn |= word.equals("TRIGGER");
        clause.tableIsDue = due && FILLERS.contains(word);
        clause.listsTables &= !AFTER_TABLES.contains(word) || before.equals("FOR");
        expectIf(BEFORE_OBJECT.contains(word) && !isMereName(i, due), true);
      }
    }
  }

  /** A table or a column may itself be called event or view. */
  private boolean isMereName(int i, boolean due) {
    return !tokens.get(i + 1).isName()
        || (due && clause.listsTables && UNRESERVED.contains(tokens.get(i).word()));
  }

  private void listIf(boolean condition, boolean changes) {
    if (condition) {
      clause.listsTables = true;
      clause.tableIsDue = true;
      clause.changes = changes;
    }
  }

  private void expectIf(boolean condition, boolean changes) {
    if (condition) {
      clause.tableIsDue = true;
      clause.changes = changes;
    }
  }

  private boolean namesShownSchema(int i) {
    if (tokens.at(i - 1, "FROM") || tokens.at(i - 1, "IN")) {
      return LISTED_BY_SCHEMA.contains(tokens.get(i - 2).word())
          || tokens.at(i - 3, "FROM")
          || tokens.at(i - 3, "IN");
    }
    return (tokens.at(1, "CREATE", "DATABASE") || tokens.at(1, "CREATE", "SCHEMA"))
        && !tokens.has(i + 1);
  }
}
