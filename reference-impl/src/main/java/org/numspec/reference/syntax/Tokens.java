package org.numspec.reference.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.settings.Context;

/** A cursor over a statement's tokens, with the small moves that every parser makes. */
final class Tokens {
  private static final int MAX_NUMBER_DIGITS = 20;

  private final String sql;
  private final Context context;
  private final Token[] tokens;
  private int last;
  private final Comments comments;
  private final boolean ascii;
  private final boolean variables;
  private int markers = -1;
  private int index;
  private Token current;
  private char initial;

  Tokens(String sql, Context context) {
    this.sql = sql;
    this.context = context;
    Lexer lexer = new Lexer(sql, context);
    this.tokens = lexer.tokenize();
    this.last = lexer.count() - 1;
    this.comments = lexer.comments();
    this.ascii = lexer.wasAscii();
    this.variables = lexer.sawVariable();
    String hint = lexer.hint();
    if (hint != null) {
      Hints.check(hint, lexer.list());
    }
    this.current = tokens[0];
    this.initial = current.initial();
  }

  Context context() {
    return context;
  }

  /** Lets the statement have {@code ?} markers, as one that is being prepared may. */
  void allowMarkers() {
    markers = 0;
  }

  /** Takes the {@code ?} that comes next, and gives its number from 0. */
  int marker() {
    if (markers < 0) {
      throw syntaxError();
    }
    advance(1);
    return markers++;
  }

  int markersTaken() {
    return markers;
  }

  /** Parses a clause that begins so many tokens ahead, and takes it out of the statement. */
  <T> T cut(int ahead, Supplier<T> clause) {
    int here = index;
    advance(ahead);
    T parsed = clause.get();
    System.arraycopy(tokens, index, tokens, here + ahead, last + 1 - index);
    last -= index - here - ahead;
    advance(here - index);
    return parsed;
  }

  Token peek() {
    return current;
  }

  Token peek(int ahead) {
    return tokens[Math.min(index + ahead, last)];
  }

  Token next() {
    Token token = peek();
    if (token.type() != Token.Type.END) {
      advance(1);
    }
    return token;
  }

  private void advance(int count) {
    index += count;
    current = tokens[index];
    initial = current.initial();
  }

  /** The first character of the next token's key, or 0 for a literal, a quoted name or the end. */
  char initial() {
    return initial;
  }

  boolean at(String key) {
    // Nearly every question is answered no, which the first character tells soonest.
    return initial == key.charAt(0) && current.key().equals(key);
  }

  /** See {@link Lexer#wasAscii}. */
  boolean areAscii() {
    return ascii;
  }

  boolean haveVariable() {
    return variables;
  }

  boolean atEnd() {
    return peek().type() == Token.Type.END;
  }

  /** Takes this keyword or symbol if it comes next. */
  boolean accept(String key) {
    boolean found = at(key);
    if (found) {
      advance(1);
    }
    return found;
  }

  boolean accept(String first, String second) {
    boolean found = at(first) && peek(1).key().equals(second);
    if (found) {
      advance(2);
    }
    return found;
  }

  /** Takes these keywords or symbols if all of them come next. */
  boolean accept(String... keys) {
    for (int i = 0; i < keys.length; i++) {
      if (!peek(i).key().equals(keys[i])) {
        return false;
      }
    }
    advance(keys.length);
    return true;
  }

  void expect(String key) {
    if (!accept(key)) {
      throw unexpected();
    }
  }

  void expect(String... keys) {
    for (String key : keys) {
      expect(key);
    }
  }

  boolean atName() {
    Token token = peek();
    return token.type() == Token.Type.QUOTED_NAME
        || token.type() == Token.Type.WORD && !ReservedWords.contains(token.key(), context);
  }

  String name() {
    if (!atName()) {
      throw unexpected();
    }
    return next().text();
  }

  String string() {
    if (peek().type() != Token.Type.STRING) {
      throw unexpected();
    }
    return next().text();
  }

  /** A whole number without a sign, saturated at the largest long. */
  long count() {
    if (peek().type() != Token.Type.INTEGER || peek().text().length() > MAX_NUMBER_DIGITS) {
      throw unexpected();
    }
    return Integers.clamp(new BigInteger(next().text()), false);
  }

  /** One or more items with commas between them. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  /** The statement's text from this token to the last one taken. */
  String textFrom(Token first) {
    return comments.text(first.start(), tokens[index - 1].end());
  }

  /** The blanks after the last token taken, if that was a word. */
  String blanksAfterWord() {
    Token taken = tokens[index - 1];
    return taken.type() == Token.Type.WORD
        ? sql.substring(taken.end(), NumberPrefix.skip(sql, taken.end(), NumberReader.WHITE_SPACE))
        : "";
  }

  /** The text from this token to the last one taken, cut out only if it is asked for. */
  Supplier<String> lazyTextFrom(Token first) {
    int end = tokens[index - 1].end();
    return () -> comments.text(first.start(), end);
  }

  /** Error 1064 at the next token, for places where no MySQL statement could go on this way. */
  SqlError syntaxError() {
    return syntaxErrorAt(peek().start());
  }

  /** The same, quoting the statement from this offset. */
  SqlError syntaxErrorAt(int start) {
    String rest = sql.substring(start).replaceFirst("[\\s;]++$", "");
    return ExpressionCondition.SYNTAX.error(
        rest, line(Math.min(start, sql.stripTrailing().length())));
  }

  /** The next token may be valid MySQL that the model lacks, unless it plainly is not. */
  RuntimeException unexpected() {
    Token token = peek();
    if (token.type() == Token.Type.END || token.type() == Token.Type.MALFORMED) {
      return syntaxError();
    }
    String text = sql.substring(token.start(), token.end());
    return unsupported(String.format(Locale.ROOT, "'%.40s'", text), token);
  }

  UnsupportedSql unsupported(String what, Token token) {
    int column = token.start() - sql.lastIndexOf('\n', token.start() - 1);
    return new UnsupportedSql(what + " at line " + line(token.start()) + ", column " + column);
  }

  private long line(int offset) {
    return 1 + sql.chars().limit(offset).filter(character -> character == '\n').count();
  }
}
