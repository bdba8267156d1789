package org.numspec.runner.guard;

import java.util.Set;
import java.util.regex.Pattern;
import org.numspec.runner.input.Spelling;
import org.numspec.runner.input.SqlToken;
import org.numspec.runner.input.SqlTokens;
import org.numspec.runner.input.SqlWords;

/** The statements that are known to change nothing but their session and the objects they name. */
final class InsideStatements {
  private static final Set<String> VERBS =
      SqlWords.setOf(
          """
          SELECT WITH VALUES TABLE DO SHOW DESCRIBE DESC EXPLAIN HELP HANDLER CHECK CHECKSUM
          INSERT REPLACE UPDATE DELETE TRUNCATE CALL ANALYZE OPTIMIZE REPAIR UNLOCK
          COMMIT ROLLBACK SAVEPOINT RELEASE PREPARE EXECUTE DEALLOCATE
          DECLARE END UNTIL OPEN FETCH CLOSE LEAVE ITERATE RETURN SIGNAL RESIGNAL GET""");
  private static final Set<String> OBJECTS =
      SqlWords.setOf("TABLE TABLES VIEW INDEX TRIGGER PROCEDURE FUNCTION EVENT SEQUENCE PREPARE");
  private static final Set<String> OFTEN_MISTYPED =
      SqlWords.setOf("SELECT INSERT UPDATE DELETE CREATE");
  private static final Set<String> NOT_OF_THE_SESSION =
      SqlWords.setOf("GLOBAL PERSIST PERSIST_ONLY PASSWORD DEFAULT RESOURCE CONFIG GTID_NEXT");
  private static final Pattern ADMINISTRATIVE_FUNCTION =
      Pattern.compile(
          "(GROUP_REPLICATION|ASYNCHRONOUS_CONNECTION|KEYRING|AUDIT_LOG|VERSION_TOKENS|MYSQL_FIREWALL)_.*");

  private InsideStatements() {}

  /** What reaches outside in the statement that starts at an index; empty if nothing does. */
  static String objection(SqlTokens tokens, int start) {
    String verb = tokens.get(start).word();
    String second = tokens.get(start + 1).word();
    boolean onTables = second.equals("TABLE") || second.equals("TABLES");
    boolean inside =
        switch (verb) {
          case "CREATE", "ALTER", "DROP" -> {
            second = tokens.get(SqlWords.objectOf(tokens, start)).word();
            yield OBJECTS.contains(second);
          }
          case "SET" -> {
            second = settingOutside(tokens, start);
            yield second.isEmpty();
          }
          case "RENAME", "LOCK" -> onTables;
          case "FLUSH" -> onTables && !tokens.at(start + 2, "WITH");
          case "LOAD" -> second.equals("DATA") || second.equals("XML");
          case "START" -> second.equals("TRANSACTION");
          case "" -> !tokens.at(start, "{");
          default -> VERBS.contains(verb) || isTypo(verb);
        };
    return inside ? "" : (tokens.get(start).text() + " " + second).strip();
  }

  /** The first clause or function, in any statement, that reaches outside; empty if none does. */
  static String clauseOutside(SqlTokens tokens) {
    boolean defines = false;
    for (int i = 0; tokens.has(i); i++) {
      String word = tokens.get(i).word();
      if (word.isEmpty()) {
        continue;
      }
      defines |= word.equals("CREATE") || word.equals("ALTER");
      SqlToken value = tokens.get(tokens.at(i + 1, "=") ? i + 2 : i + 1);
      boolean outside =
          switch (word) {
            case "OUTFILE", "DUMPFILE" -> tokens.at(i - 1, "INTO");
            case "SONAME" -> defines && value.isString();
            case "DIRECTORY" -> tokens.at(i - 1, "DATA") || tokens.at(i - 1, "INDEX");
            case "CONNECTION", "FILE_NAME" -> value.isString() && isTableOption(tokens, i);
            case "TABLESPACE" -> value.isName() && isTableOption(tokens, i) && !isBuiltIn(value);
            default -> tokens.at(i + 1, "(") && ADMINISTRATIVE_FUNCTION.matcher(word).matches();
          };
      if (outside) {
        return word;
      }
    }
    return "";
  }

  /** Whether a word follows CREATE TABLE or ALTER TABLE outside parentheses, and before a query. */
  private static boolean isTableOption(SqlTokens tokens, int at) {
    int depth = 0;
    for (int i = at - 1; i >= 0 && depth >= 0 && !tokens.at(i, ";"); i--) {
      depth += tokens.at(i, ")") ? 1 : tokens.at(i, "(") ? -1 : 0;
      if (depth == 0 && (tokens.at(i, "SELECT") || tokens.at(i, "TABLE"))) {
        return tokens.at(i, "TABLE");
      }
    }
    return false;
  }

  private static boolean isBuiltIn(SqlToken tablespace) {
    return tablespace.text().regionMatches(true, 0, "innodb_", 0, 7);
  }

  /** The word that makes one of a SET's assignments outlast the session, or empty. */
  private static String settingOutside(SqlTokens tokens, int set) {
    int depth = 0;
    for (int i = set; tokens.has(i) && !tokens.at(i, ";"); i++) {
      depth += tokens.at(i, "(") ? 1 : tokens.at(i, ")") ? -1 : 0;
      if (i == set || (depth == 0 && tokens.at(i, ","))) {
        int target = tokens.at(i + 1, "@", "@") ? i + 3 : i + 1;
        if (tokens.at(target, "SESSION")) {
          target += tokens.at(target + 1, ".") ? 2 : 1;
        }
        String word = tokens.get(target).word();
        // In a body, these words may be the names of its variables.
        boolean local =
            set > 0 && tokens.at(target + 1, "=") && !word.matches("PASSWORD|GTID_NEXT");
        if (NOT_OF_THE_SESSION.contains(word) && !local) {
          return word;
        }
      }
    }
    return "";
  }

  /** A slip of the finger should get the server's syntax error, not a lecture. */
  private static boolean isTypo(String word) {
    return OFTEN_MISTYPED.stream().anyMatch(verb -> Spelling.distance(verb, word) == 1);
  }
}
