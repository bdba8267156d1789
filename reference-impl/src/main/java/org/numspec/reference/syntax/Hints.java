package org.numspec.reference.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.reference.diagnostics.UnsupportedSql;

/** Optimizer hints. Those that can change neither an answer nor its warnings are passed over. */
final class Hints {
  static final Set<String> MAY_FOLLOW = Set.of("SELECT", "INSERT", "REPLACE", "UPDATE", "DELETE");

  private static final Pattern TIME_LIMIT =
      Pattern.compile("(?i)\\s*MAX_EXECUTION_TIME\\(\\d{4,9}\\)\\s*");
  private static final Pattern ON_TABLE =
      Pattern.compile("(?i)\\s*(?:NO_ICP|NO_MRR|NO_BKA)\\((\\w+)\\)\\s*");
  private static final Set<String> AFTER_TABLE = Set.of("WHERE", "ORDER", "GROUP", "LIMIT", ";");

  private Hints() {}

  /** Refuses all but one such hint on a SELECT that is the whole statement. */
  static void check(String hint, List<Token> tokens) {
    long selects = tokens.stream().filter(token -> token.key().equals("SELECT")).count();
    Matcher onTable = ON_TABLE.matcher(hint);
    boolean harmless =
        selects == 1
            && tokens.get(0).key().equals("SELECT")
            && (TIME_LIMIT.matcher(hint).matches()
                || onTable.matches() && readsOnly(tokens, onTable.group(1)));
    if (!harmless) {
      throw new UnsupportedSql(String.format(Locale.ROOT, "the hint '%.40s'", hint.strip()));
    }
  }

  private static boolean readsOnly(List<Token> tokens, String table) {
    for (int i = 0; i + 2 < tokens.size(); i++) {
      Token after = tokens.get(i + 2);
      if (tokens.get(i).key().equals("FROM") && tokens.get(i + 1).text().equals(table)) {
        return after.type() == Token.Type.END || AFTER_TABLE.contains(after.key());
      }
    }
    return false;
  }
}
