package org.numspec.runner.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.numspec.runner.input.SqlToken.Kind;

/**
 * The tokens of a statement, read no further than they are asked for. Comments are dropped, and the
 * inside of a versioned comment counts as SQL whatever its version. Any text can be read.
 */
public final class SqlTokens {
  private final String sql;
  private final boolean backslashEscapes;
  private final List<SqlToken> tokens = new ArrayList<>();
  private int at;
  private boolean inVersionedComment;

  public SqlTokens(String sql) {
    this(sql, true);
  }

  /** Without {@code backslashEscapes}, strings are read as under NO_BACKSLASH_ESCAPES. */
  public SqlTokens(String sql, boolean backslashEscapes) {
    this.sql = sql;
    this.backslashEscapes = backslashEscapes;
  }

  /** The token at an index, or {@link SqlToken#END} if there is none. */
  public SqlToken get(int index) {
    while (index >= tokens.size() && at < sql.length()) {
      read();
    }
    return index < 0 || index >= tokens.size() ? SqlToken.END : tokens.get(index);
  }

  public boolean has(int index) {
    return get(index).start() >= 0;
  }

  /** Whether these words and signs stand at an index, in this order. */
  public boolean at(int index, String... wordsOrSigns) {
    for (int i = 0; i < wordsOrSigns.length; i++) {
      if (!get(index + i).is(wordsOrSigns[i])) {
        return false;
      }
    }
    return true;
  }

  /** The name at an index, in the case that it was written in. */
  public String name(int index) {
    SqlToken token = get(index);
    return token.kind() == Kind.WORD ? sql.substring(token.start(), token.end()) : token.text();
  }

  private void read() {
    char c = sql.charAt(at);
    if (c <= ' ') {
      at++;
    } else if (c == '#' || (c == '-' && sql.startsWith("--", at) && charAt(at + 2) <= ' ')) {
      skipPast("\n", at);
    } else if (c == '/' && charAt(at + 1) == '*') {
      readComment();
    } else if (c == '*' && inVersionedComment && charAt(at + 1) == '/') {
      inVersionedComment = false;
      at += 2;
    } else if (c == '\'' || c == '"' || c == '`') {
      readQuoted(c);
    } else if (isWordPart(c) || (c == '.' && isDigit(charAt(at + 1)) && !followsName())) {
      readWordOrNumber();
    } else {
      tokens.add(new SqlToken(Kind.SIGN, String.valueOf(c), at, ++at));
    }
  }

  private void readComment() {
    if (!sql.startsWith("/*!", at) && !sql.startsWith("/*M!", at)) {
      skipPast("*/", at + 2);
      return;
    }
    inVersionedComment = true;
    at = sql.indexOf('!', at) + 1;
    int digits = endOfDigits(at) - at;
    at += digits < 5 ? 0 : Math.min(digits, 6);
  }

  private void readQuoted(char quote) {
    int start = at++;
    StringBuilder text = new StringBuilder();
    while (at < sql.length()) {
      char c = sql.charAt(at++);
      if (c == quote && charAt(at) != quote) {
        break;
      }
      if (c == quote) {
        at++;
      } else if (c == '\\' && backslashEscapes && quote != '`' && at < sql.length()) {
        int escape = "0bnrtZ".indexOf(sql.charAt(at));
        c = escape < 0 ? sql.charAt(at) : "\0\b\n\r\t\032".charAt(escape);
        at++;
      }
      text.append(c);
    }
    Kind kind = quote == '`' ? Kind.BACKQUOTED : quote == '"' ? Kind.DOUBLE_QUOTED : Kind.STRING;
    tokens.add(new SqlToken(kind, text.toString(), start, at));
  }

  /** A name may start with digits, as {@code 2024_sales} does. */
  private void readWordOrNumber() {
    int start = at;
    boolean afterDot = !tokens.isEmpty() && last().is(".") && last().end() == at;
    int digits = endOfDigits(at);
    int number = charAt(digits) == '.' ? endOfDigits(digits + 1) : digits;
    int exponent = number + ("+-".indexOf(charAt(number + 1)) >= 0 ? 2 : 1);
    if (number > start && "eE".indexOf(charAt(number)) >= 0 && isDigit(charAt(exponent))) {
      number = endOfDigits(exponent);
    }
    if (!afterDot && number > start && (number > digits || !isWordPart(charAt(number)))) {
      at = number;
      tokens.add(new SqlToken(Kind.NUMBER, sql.substring(start, at), start, at));
      return;
    }
    while (isWordPart(charAt(at))) {
      at++;
    }
    String word = sql.substring(start, at).toUpperCase(Locale.ROOT);
    tokens.add(new SqlToken(Kind.WORD, word, start, at));
  }

  private boolean followsName() {
    return !tokens.isEmpty() && last().isName() && last().end() == at;
  }

  private SqlToken last() {
    return tokens.get(tokens.size() - 1);
  }

  private void skipPast(String end, int from) {
    int found = sql.indexOf(end, from);
    at = found < 0 ? sql.length() : found + end.length();
  }

  private int endOfDigits(int from) {
    int end = from;
    while (isDigit(charAt(end))) {
      end++;
    }
    return end;
  }

  private char charAt(int index) {
    return index < sql.length() ? sql.charAt(index) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordPart(char c) {
    return c >= 0x80 || c == '_' || c == '$' || Character.isLetterOrDigit(c);
  }
}
