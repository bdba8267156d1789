package org.numspec.reference.syntax;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;

/**
 * What a statement may have changed, told from its words alone, for one that the model could not
 * run. Where the words leave doubt, it is too much rather than too little.
 */
public final class Footprint {
  private static final Set<String> HARMLESS =
      Words.of(
          """
          SELECT ( TABLE VALUES SHOW DESC DESCRIBE EXPLAIN DO HELP CHECK CHECKSUM HANDLER GRANT
          REVOKE SIGNAL RESIGNAL ;""");
  private static final Set<String> UPKEEP = Words.of("ANALYZE OPTIMIZE REPAIR FLUSH");
  private static final Set<String> OBJECTS =
      Words.of(
          """
          TABLE TABLES VIEW INDEX TRIGGER PROCEDURE FUNCTION EVENT DATABASE SCHEMA USER ROLE
          PREPARE""");

  /** System variables that no answer of the subset depends on. */
  private static final Pattern UNFELT =
      Pattern.compile(
          "(?i)\\w+_timeout|TRANSACTION|(tx|transaction)_isolation|query_cache_type|profiling"
              + "|group_concat_max_len|long_query_time|information_schema_stats_expiry");

  private final Words words;
  private final Set<String> changedIfPresent = new HashSet<>();
  private final Set<String> tables = new HashSet<>();
  private final Set<String> dropped = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<SystemVariable> settings = EnumSet.noneOf(SystemVariable.class);
  private @Nullable String prepared;
  private @Nullable String executed;
  private @Nullable String routine;
  private @Nullable String triggered;
  private boolean mayCommit;
  private Reach reach = Reach.NAMED;

  /** How far a statement reaches beyond what it names. */
  public enum Reach {
    NAMED,
    /** Any table and any user variable. */
    DATA,
    /** Something that the model does not have, and that any later answer may depend on. */
    SESSION
  }

  private Footprint(List<Token> tokens) {
    this.words = new Words(tokens);
  }

  public static Footprint of(String sql, Context context) {
    Footprint footprint;
    try {
      Lexer lexer = new Lexer(sql, context.silenced());
      lexer.tokenize();
      footprint = new Footprint(lexer.list());
      footprint.read();
    } catch (UnsupportedSql unreadable) {
      footprint = new Footprint(List.of());
      footprint.reach = Reach.SESSION;
    }
    return footprint;
  }

  private void read() {
    String verb = words.key(0);
    for (int at = 0; at < words.size(); at++) {
      if (words.key(at).equals("@") && isAssigned(at)) {
        variables.add(String.join("", words.texts(at + 1, words.endOfVariable(at))));
      }
    }
    switch (verb) {
      case "SET" -> assignments();
      case "INSERT", "REPLACE" -> target(1);
      case "LOAD" -> target(words.find("TABLE"));
      case "TRUNCATE" -> definedTable(1);
      case "UPDATE", "DELETE" ->
          changedIfPresent.addAll(
              words.texts(1, words.find(verb.equals("UPDATE") ? "SET" : "WHERE")));
      case "WITH" -> {
        if (Math.min(words.find("UPDATE"), words.find("DELETE")) < words.size()) {
          changedIfPresent.addAll(words.texts(1, words.size()));
        }
      }
      case "CREATE", "ALTER", "DROP", "RENAME" -> definition(verb);
      case "PREPARE" -> prepared = words.text(1);
      case "DEALLOCATE" -> prepared = words.text(2);
      case "EXECUTE" -> executed = words.text(1);
      case "CALL" -> reach = Reach.DATA;
      case "COMMIT", "ROLLBACK", "SAVEPOINT", "RELEASE", "LOCK", "UNLOCK" -> mayCommit = true;
      case "GET" -> {}
      default -> {
        mayCommit = UPKEEP.contains(verb);
        boolean locks = verb.equals("FLUSH") && (words.has("LOCK") || words.has("EXPORT"));
        reach = !locks && (mayCommit || HARMLESS.contains(verb)) ? Reach.NAMED : Reach.SESSION;
      }
    }
  }

  private boolean isAssigned(int at) {
    String next = words.key(words.endOfVariable(at));
    return switch (words.key(0)) {
      case "LOAD", "GET" -> true;
      case "SET" ->
          next.equals(":=") || next.equals("=") && (at == 1 || words.key(at - 1).equals(","));
      case "INSERT", "REPLACE" -> next.equals(":=");
      default -> next.equals(":=") || at > words.find("INTO");
    };
  }

  private void assignments() {
    int depth = 0;
    for (int at = 0; at < words.size(); at++) {
      depth += words.nesting(at);
      if (at == 0 || depth == 0 && words.key(at).equals(",") && !words.has("TRANSACTION")) {
        assignment(at + 1);
      }
    }
  }

  private void assignment(int start) {
    int at = start;
    while (Set.of("@@", "SESSION", "LOCAL", ".").contains(words.key(at))) {
      at++;
    }
    switch (words.key(at)) {
      case "@", "GLOBAL", "PERSIST", "PERSIST_ONLY", "PASSWORD" -> {}
      case "NAMES", "CHARACTER", "CHARSET" ->
          settings.addAll(
              EnumSet.range(
                  SystemVariable.CHARACTER_SET_CLIENT, SystemVariable.COLLATION_CONNECTION));
      default -> {
        Optional<SystemVariable> variable = SystemVariable.named(words.text(at));
        variable.ifPresent(settings::add);
        if (settings.contains(SystemVariable.AUTOCOMMIT)
            || variable.isEmpty()
                && (!UNFELT.matcher(words.text(at)).matches() || words.has("ONLY"))) {
          reach = Reach.SESSION;
        }
      }
    }
  }

  private void definition(String verb) {
    int at = 1;
    while (at < words.size() && !OBJECTS.contains(words.key(at))) {
      at++;
    }
    mayCommit = true;
    switch (words.key(at)) {
      case "TABLE", "TABLES", "VIEW" -> tableDefinition(verb, at + 1);
      case "INDEX" -> definedTable(words.find("ON") + 1);
      case "TRIGGER" -> {
        if (verb.equals("CREATE")) {
          definedTable(words.find("ON") + 1);
          triggered = words.nameFrom(words.find("ON") + 1);
        }
      }
      case "PROCEDURE", "FUNCTION" -> routine = words.nameFrom(at + 1);
      case "PREPARE" -> prepared = words.text(at + 1);
      case "USER", "ROLE" -> {}
      case "DATABASE", "SCHEMA" -> {
        if (words.nameFrom(at + 1).equals("test") || verb.equals("ALTER")) {
          reach = verb.equals("DROP") ? Reach.SESSION : Reach.DATA;
        }
      }
      default -> reach = Reach.DATA;
    }
  }

  private void tableDefinition(String verb, int start) {
    definedTable(start);
    for (int at = start; at < words.size(); at++) {
      boolean lists = verb.equals("DROP") || verb.equals("RENAME");
      if (lists && (words.key(at).equals(",") || words.key(at).equals("TO"))
          || words.key(at).equals("REFERENCES")) {
        // A new foreign key can refuse a change to its parent.
        target(at + 1);
      } else if (words.key(at).equals("RENAME")
          || words.key(at).equals("WITH") && verb.equals("ALTER")) {
        target(words.key(at + 1).equals("TO") || words.key(at + 1).equals("AS") ? at + 2 : at + 1);
      }
    }
    // Without IF EXISTS, one missing table may keep the others from being dropped.
    if (verb.equals("DROP")
        && !words.has("TEMPORARY")
        && (words.has("EXISTS") || tables.size() == 1)) {
      dropped.addAll(tables);
    }
  }

  private void definedTable(int start) {
    mayCommit = true;
    target(start);
  }

  private void target(int start) {
    tables.add(words.nameFrom(start));
  }

  /** Whether the statement has this name before a parenthesis, in any case. */
  public boolean calls(String name) {
    return IntStream.range(0, words.size())
        .anyMatch(at -> words.key(at + 1).equals("(") && words.text(at).equalsIgnoreCase(name));
  }

  /** The tables and views that it may have made, changed or removed, given those that exist. */
  public Set<String> tables(Set<String> existing) {
    Set<String> names = new HashSet<>(changedIfPresent);
    names.retainAll(existing);
    names.addAll(tables);
    return names;
  }

  /** Those of them that are gone for certain, if each was a table, or each a view, as it says. */
  public Set<String> dropped() {
    return dropped;
  }

  public boolean dropsViews() {
    return words.has("VIEW");
  }

  public Set<String> variables() {
    return variables;
  }

  public Set<SystemVariable> settings() {
    return settings;
  }

  /** The prepared statement that it makes or removes. */
  public @Nullable String prepared() {
    return prepared;
  }

  /** The prepared statement that it runs. */
  public @Nullable String executed() {
    return executed;
  }

  /** The routine that it defines. */
  public @Nullable String routine() {
    return routine;
  }

  /** The table on which it defines a trigger. */
  public @Nullable String triggered() {
    return triggered;
  }

  /** Its first word, in upper case. */
  public String verb() {
    return words.key(0);
  }

  /** Whether it undoes changes, or deals in the savepoints that may. */
  public boolean undoes() {
    return Set.of("ROLLBACK", "SAVEPOINT", "RELEASE").contains(verb());
  }

  /** Whether it may have ended a transaction. */
  public boolean mayCommit() {
    return mayCommit;
  }

  public Reach reach() {
    return reach;
  }
}
