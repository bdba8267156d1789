package org.numspec.runner.input;

import java.util.Locale;

/**
 * How a server reads strings, as far as the SET statements of a script tell.
 *
 * @param charset the one that the script last declared, or empty
 */
public record StringSyntax(boolean backslashEscapes, String charset) {
  public static final StringSyntax DEFAULT = new StringSyntax(true, "");

  public SqlTokens tokens(String sql) {
    return new SqlTokens(sql, backslashEscapes);
  }

  /** The syntax once a statement has run. */
  public StringSyntax after(String sql) {
    char first = sql.isEmpty() ? ' ' : Character.toUpperCase(sql.charAt(0));
    boolean maySet = first == '/' || sql.regionMatches(true, 0, "SET", 0, 3);
    return maySet ? after(tokens(sql)) : this;
  }

  /** A text as a string literal. */
  public String quote(String text) {
    return "'" + (backslashEscapes ? text.replace("\\", "\\\\") : text).replace("'", "''") + "'";
  }

  private StringSyntax after(SqlTokens tokens) {
    boolean escapes = backslashEscapes;
    String declared = charset;
    for (int i = 1; tokens.at(0, "SET") && tokens.has(i); i++) {
      int value = tokens.at(i + 1, "=") ? i + 2 : tokens.at(i + 1, ":", "=") ? i + 3 : -1;
      boolean userVariable = tokens.at(i - 1, "@") && !tokens.at(i - 2, "@");
      boolean global = tokens.at(i - 1, "GLOBAL") || tokens.at(i - 2, "GLOBAL", ".");
      if (tokens.at(i, "SQL_MODE") && value > 0 && !userVariable && !global) {
        escapes = !turnsEscapesOff(tokens, value);
      } else if (tokens.at(i, "NAMES") && !userVariable) {
        declared = tokens.get(i + 1).text().toLowerCase(Locale.ROOT);
      } else if (tokens.at(i, "CHARACTER_SET_CLIENT") && value > 0) {
        // A dump goes back to its own character set by way of a variable.
        declared = declared.isEmpty() && tokens.get(value).isName() ? "binary" : declared;
      }
    }
    return new StringSyntax(escapes, declared);
  }

  private static boolean turnsEscapesOff(SqlTokens tokens, int value) {
    for (int i = value; tokens.has(i) && !tokens.at(i, "REPLACE"); i++) {
      if (tokens.get(i).text().toUpperCase(Locale.ROOT).contains("NO_BACKSLASH_ESCAPES")) {
        return true;
      }
    }
    return false;
  }
}
