package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.text.Bytes;

/** Splits a statement into tokens. */
final class Lexer {
  private static final int USUAL_COUNT = 24;
  private static final List<String> LONG_SYMBOLS =
      List.of("<=>", "<=", ">=", "<>", "!=", "<<", ">>", "&&", "||", ":=", "@@", "/*");
  private static final String SECOND_CHARACTERS = "=<>&|@*";

  /** By character. Whatever is not ASCII is part of a word. */
  private static final List<String> SHORT_SYMBOLS =
      IntStream.range(0, 0x80).mapToObj(Character::toString).toList();

  private final String sql;
  private final char[] characters;
  private final Context context;
  private final Comments comments;
  private final List<Token> tokens = new ArrayList<>(USUAL_COUNT);
  private final List<String> hints = new ArrayList<>(0);
  private int position;

  Lexer(String sql, Context context) {
    this.sql = sql;
    this.characters = sql.toCharArray();
    this.context = context;
    this.comments = new Comments(sql, context);
  }

  /** Reads the whole statement; call it once. */
  List<Token> tokenize() {
    Token token;
    do {
      token = next();
      tokens.add(token);
    } while (token.type() != Token.Type.END);
    return tokens;
  }

  Comments comments() {
    return comments;
  }

  /** The text of each optimizer hint that was read. */
  List<String> hints() {
    return hints;
  }

  private Token next() {
    skipBlanksAndComments();
    int start = position;
    if (start >= sql.length()) {
      if (comments.opened() >= 0) {
        throw new UnsupportedSql("a versioned comment that is never closed");
      }
      return literal(Token.Type.END, "", start, start);
    }
    char first = sql.charAt(start);
    if (first == '`' || first == '"' && context.has(SqlMode.ANSI_QUOTES)) {
      return quoted(Token.Type.QUOTED_NAME, false);
    }
    if (first == '\'' || first == '"') {
      return quoted(Token.Type.STRING, !context.has(SqlMode.NO_BACKSLASH_ESCAPES));
    }
    if (at(start + 1) == '\'' && "xXbB".indexOf(first) >= 0) {
      return quotedDigits(first == 'x' || first == 'X' ? Token.Type.HEX : Token.Type.BITS);
    }
    if (isDigit(first) || first == '.' && isDigit(at(start + 1))) {
      return number();
    }
    return isWordPart(first) ? word() : symbol();
  }

  private void skipBlanksAndComments() {
    while (true) {
      char first = at(position);
      if (first == ' ' || first >= '\t' && first <= '\r') {
        position++;
      } else if (first == '#'
          || first == '-' && at(position + 1) == '-' && at(position + 2) <= ' ') {
        int end = sql.indexOf('\n', position);
        position = end < 0 ? sql.length() : end;
      } else if (first == '/' && at(position + 1) == '*') {
        int start = position;
        position = comments.enter(start);
        if (position == start) {
          return;
        }
        if (at(start + 2) == '+'
            && !tokens.isEmpty()
            && Hints.MAY_FOLLOW.contains(tokens.get(tokens.size() - 1).key())) {
          hints.add(sql.substring(start + 3, position - 2));
        }
      } else if (first == '*' && at(position + 1) == '/' && comments.opened() >= 0) {
        position = comments.leave(position);
      } else {
        return;
      }
    }
  }

  private Token number() {
    int start = position;
    int wordEnd = wordEnd(start);
    if (at(start) == '0' && (at(start + 1) == 'x' || at(start + 1) == 'b') && wordEnd > start + 2) {
      Token.Type type = at(start + 1) == 'x' ? Token.Type.HEX : Token.Type.BITS;
      String digits = sql.substring(start + 2, wordEnd);
      return areDigitsOf(type, digits) ? literal(type, digits, start, wordEnd) : word();
    }
    NumberPrefix number = NumberPrefix.scan(sql, start);
    int end = number.end();
    Token.Type type;
    if (end > number.mantissaEnd()) {
      type = Token.Type.FLOAT;
    } else if (end > start + number.whole().length()) {
      type = at(end) == 'e' || at(end) == 'E' ? Token.Type.MALFORMED : Token.Type.DECIMAL;
    } else if (wordEnd > end) {
      return word();
    } else {
      type = Token.Type.INTEGER;
    }
    return literal(type, sql.substring(start, end), start, end);
  }

  private Token quotedDigits(Token.Type type) {
    int start = position;
    int close = sql.indexOf('\'', start + 2);
    String digits = close < 0 ? "?" : sql.substring(start + 2, close);
    boolean wellFormed =
        areDigitsOf(type, digits) && (type == Token.Type.BITS || digits.length() % 2 == 0);
    return wellFormed
        ? literal(type, digits, start, close + 1)
        : literal(Token.Type.MALFORMED, "", start, sql.length());
  }

  private Token quoted(Token.Type type, boolean escapes) {
    int start = position;
    char quote = sql.charAt(start);
    StringBuilder value = new StringBuilder();
    for (int i = start + 1; i < sql.length(); i++) {
      char character = sql.charAt(i);
      if (escapes && character == '\\') {
        value.append(unescape(at(++i)));
      } else if (character != quote) {
        value.append(character);
      } else if (at(i + 1) == quote) {
        value.append(sql.charAt(++i));
      } else {
        return literal(type, value.toString(), start, i + 1);
      }
    }
    return literal(Token.Type.MALFORMED, "", start, sql.length());
  }

  private static String unescape(char character) {
    // These two keep their backslash, for LIKE.
    return character == '%' || character == '_'
        ? "\\" + character
        : String.valueOf(Bytes.unescape(character));
  }

  private Token word() {
    int start = position;
    position = wordEnd(start);
    String text = sql.substring(start, position);
    return new Token(Token.Type.WORD, text, text.toUpperCase(Locale.ROOT), start, position);
  }

  private Token symbol() {
    int start = position;
    String symbol = SHORT_SYMBOLS.get(sql.charAt(start));
    if (SECOND_CHARACTERS.indexOf(at(start + 1)) >= 0) {
      for (String candidate : LONG_SYMBOLS) {
        if (candidate.length() > symbol.length() && sql.startsWith(candidate, start)) {
          symbol = candidate;
        }
      }
    }
    position += symbol.length();
    return new Token(Token.Type.SYMBOL, symbol, symbol, start, position);
  }

  private Token literal(Token.Type type, String text, int start, int end) {
    position = end;
    return new Token(type, text, "", start, end);
  }

  private int wordEnd(int start) {
    int end = start;
    while (isWordPart(at(end))) {
      end++;
    }
    return end;
  }

  private char at(int index) {
    return index < characters.length ? characters[index] : '\0';
  }

  private static boolean areDigitsOf(Token.Type type, String digits) {
    return NumberPrefix.skip(digits, 0, type == Token.Type.HEX ? "0123456789abcdefABCDEF" : "01")
        == digits.length();
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isWordPart(char character) {
    return character > 0x7f
        || character == '_'
        || character == '$'
        || isDigit(character)
        || character >= 'a' && character <= 'z'
        || character >= 'A' && character <= 'Z';
  }
}
