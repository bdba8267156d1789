package org.numspec.reference.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.text.Bytes;

/** Splits a statement into tokens. */
final class Lexer {
  private static final int USUAL_COUNT = 12;
  private static final Set<String> PAIRS =
      Set.of("<=", ">=", "<>", "!=", "<<", ">>", "&&", "||", ":=", "@@", "/*");

  /** Each ASCII character as a text, interned so that it is quick to compare. */
  private static final String[] SINGLE =
      IntStream.range(0, 0x80)
          .mapToObj(each -> Character.toString(each).intern())
          .toArray(String[]::new);

  /** Which ASCII characters a word may hold. */
  private static final boolean[] IN_WORD = new boolean[0x80];

  static {
    for (char each = 0; each < IN_WORD.length; each++) {
      IN_WORD[each] = Character.isLetterOrDigit(each) || each == '_' || each == '$';
    }
  }

  private final String sql;
  private final char[] characters;
  private final Context context;
  private final Comments comments;
  private Token[] tokens = new Token[USUAL_COUNT];
  private int count;
  private @Nullable String hint;
  private int position;
  private boolean ascii = true;
  private boolean variables;

  Lexer(String sql, Context context) {
    this.sql = sql;
    this.characters = sql.toCharArray();
    this.context = context;
    this.comments = new Comments(sql, context);
  }

  /** Reads the whole statement; call it once. The array may go on beyond {@link #count}. */
  Token[] tokenize() {
    Token token;
    do {
      token = next();
      if (count == tokens.length) {
        tokens = Arrays.copyOf(tokens, 2 * count);
      }
      tokens[count++] = token;
    } while (token.type() != Token.Type.END);
    return tokens;
  }

  int count() {
    return count;
  }

  /** The tokens that were read. */
  List<Token> list() {
    return Arrays.asList(tokens).subList(0, count);
  }

  /** Whether all of it was seen to be ASCII. A comment is not looked into, and so rules it out. */
  boolean wasAscii() {
    return ascii;
  }

  boolean sawVariable() {
    return variables;
  }

  Comments comments() {
    return comments;
  }

  /** The text of the first optimizer hint that was read. */
  @Nullable String hint() {
    return hint;
  }

  private Token next() {
    // Most tokens follow one space or none, and begin with what no blank or comment does.
    int start = at(position) == ' ' ? position + 1 : position;
    char first = at(start);
    position = start;
    if (first <= '#' || first == '-' || first == '/' || first == '*') {
      skipBlanksAndComments();
      start = position;
      first = at(start);
    }
    if (isDigit(first) || first == '.' && isDigit(at(start + 1))) {
      return number();
    }
    if (isWordPart(first)) {
      return at(start + 1) == '\'' && "xXbB".indexOf(first) >= 0
          ? quotedDigits(first == 'x' || first == 'X' ? Token.Type.HEX : Token.Type.BITS)
          : word();
    }
    if (start >= characters.length) {
      if (comments.opened() >= 0) {
        throw new UnsupportedSql("a versioned comment that is never closed");
      }
      return literal(Token.Type.END, "", start, start);
    }
    if (first == '`' || first == '"' && context.has(SqlMode.ANSI_QUOTES)) {
      return quoted(Token.Type.QUOTED_NAME, false);
    }
    if (first == '\'' || first == '"') {
      return quoted(Token.Type.STRING, !context.has(SqlMode.NO_BACKSLASH_ESCAPES));
    }
    return symbol();
  }

  private void skipBlanksAndComments() {
    while (true) {
      char first = at(position);
      if (first == ' ' || first >= '\t' && first <= '\r') {
        position++;
      } else if (first == '#'
          || first == '-' && at(position + 1) == '-' && at(position + 2) <= ' ') {
        ascii = false;
        int end = sql.indexOf('\n', position);
        position = end < 0 ? sql.length() : end;
      } else if (first == '/' && at(position + 1) == '*') {
        ascii = false;
        int start = position;
        position = comments.enter(start);
        if (position == start) {
          return;
        }
        if (at(start + 2) == '+'
            && hint == null
            && count > 0
            && Hints.MAY_FOLLOW.contains(tokens[count - 1].key())) {
          hint = sql.substring(start + 3, position - 2);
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
    if (at(start) == '0' && (at(start + 1) == 'x' || at(start + 1) == 'b')) {
      Token.Type type = at(start + 1) == 'x' ? Token.Type.HEX : Token.Type.BITS;
      int end = wordEnd(start);
      String digits = sql.substring(start + 2, end);
      return !digits.isEmpty() && areDigitsOf(type, digits)
          ? literal(type, digits, start, end)
          : word();
    }
    int end = digitsEnd(start);
    Token.Type type = Token.Type.INTEGER;
    if (at(end) == '.') {
      end = digitsEnd(end + 1);
      type = Token.Type.DECIMAL;
    }
    if (at(end) == 'e' || at(end) == 'E') {
      int exponent = at(end + 1) == '-' || at(end + 1) == '+' ? end + 2 : end + 1;
      if (isDigit(at(exponent))) {
        end = digitsEnd(exponent);
        type = Token.Type.FLOAT;
      } else if (type == Token.Type.DECIMAL) {
        type = Token.Type.MALFORMED;
      }
    }
    // A name may begin with digits.
    return type == Token.Type.INTEGER && isWordPart(at(end))
        ? word()
        : literal(
            type, end == start + 1 ? SINGLE[at(start)] : sql.substring(start, end), start, end);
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
        String text = value.toString();
        ascii &= Bytes.isAscii(text);
        return literal(type, text, start, i + 1);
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
    int end = start;
    while (at(end) >= 'A' && at(end) <= 'Z') {
      end++;
    }
    position = wordEnd(end);
    String text = sql.substring(start, position);
    String key = position == end ? text : text.toUpperCase(Locale.ROOT);
    ascii &= position == end || Bytes.isAscii(text);
    return new Token(Token.Type.WORD, text, key, start, position);
  }

  private Token symbol() {
    int start = position;
    variables |= at(start) == '@';
    String symbol = SINGLE[at(start)];
    if (mayEndSymbol(at(start + 1))) {
      String pair = sql.substring(start, start + 2);
      symbol = sql.startsWith("<=>", start) ? "<=>" : PAIRS.contains(pair) ? pair : symbol;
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

  private int digitsEnd(int start) {
    int end = start;
    while (isDigit(at(end))) {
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

  private static boolean mayEndSymbol(char character) {
    return switch (character) {
      case '=', '<', '>', '&', '|', '@', '*' -> true;
      default -> false;
    };
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  /** Whatever is not ASCII is part of a word. */
  private static boolean isWordPart(char character) {
    return character >= IN_WORD.length || IN_WORD[character];
  }
}
