package org.numspec.runner.input;

import java.util.Set;

/** What the first words of a statement tell about it. */
public final class SqlWords {
  private static final Set<String> VERBS =
      setOf(
          """
          ALTER ANALYZE BEGIN BINLOG CACHE CALL CHANGE CHECK CHECKSUM CLONE COMMIT CREATE DEALLOCATE
          DELETE DESC DESCRIBE DO DROP EXECUTE EXPLAIN FLUSH GET GRANT HANDLER HELP IMPORT INSERT
          INSTALL KILL LOAD LOCK OPTIMIZE PREPARE PURGE RELEASE RENAME REPAIR REPLACE RESET RESIGNAL
          RESTART REVOKE ROLLBACK SAVEPOINT SELECT SET SHOW SHUTDOWN SIGNAL START STOP TABLE TRUNCATE
          UNINSTALL UNLOCK UPDATE USE VALUES WITH XA""");
  private static final Set<String> BLOCKS = setOf("IF CASE LOOP WHILE REPEAT FOR DECLARE");
  private static final Set<String> PROGRAMS = setOf("PROCEDURE FUNCTION TRIGGER EVENT PACKAGE");
  private static final Set<String> MODIFIERS =
      setOf(
          """
          OR REPLACE TEMPORARY UNIQUE FULLTEXT SPATIAL VECTOR AGGREGATE ONLINE IGNORE ALGORITHM
          UNDEFINED MERGE TEMPTABLE SQL SECURITY INVOKER DEFINER""");

  private SqlWords() {}

  /** The words of a text, as a set. */
  public static Set<String> setOf(String words) {
    return Set.of(words.strip().split("\\s+"));
  }

  /** Whether one of MySQL's statements starts with this word, given in upper case. */
  public static boolean isVerb(String word) {
    return VERBS.contains(word);
  }

  /** For the CREATE, ALTER or DROP at an index, the index of the word such as TABLE or USER. */
  public static int objectOf(SqlTokens tokens, int verb) {
    int i = verb + 1;
    while (MODIFIERS.contains(tokens.get(i).word()) || tokens.at(i, "=")) {
      i = tokens.at(i, "DEFINER", "=") ? pastAccount(tokens, i + 2) : i + 1;
    }
    return i;
  }

  /** Whether the statement at an index defines a routine, a trigger or an event. */
  public static boolean definesProgram(SqlTokens tokens, int verb) {
    return (tokens.at(verb, "CREATE") || tokens.at(verb, "ALTER"))
        && PROGRAMS.contains(tokens.get(objectOf(tokens, verb)).word());
  }

  /** Whether a statement may hold others, each with its semicolon. */
  static boolean isCompound(SqlTokens tokens) {
    return definesProgram(tokens, 0)
        || BLOCKS.contains(tokens.get(0).word())
        || (tokens.at(0, "BEGIN") && tokens.has(1) && !tokens.at(1, "WORK"))
        || tokens.at(1, ":");
  }

  private static int pastAccount(SqlTokens tokens, int user) {
    if (tokens.at(user + 1, "(", ")")) {
      return user + 3;
    }
    if (!tokens.at(user + 1, "@")) {
      return user + 1;
    }
    // A host without quotes, such as 10.0.0.1, is several tokens with no space between them.
    int i = user + 3;
    boolean quoted = !tokens.get(user + 2).isBare();
    while (!quoted && tokens.has(i) && tokens.get(i).start() == tokens.get(i - 1).end()) {
      i++;
    }
    return i;
  }
}
