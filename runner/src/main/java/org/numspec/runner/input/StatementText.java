package org.numspec.runner.input;

import static org.numspec.runner.input.ScriptText.END;

import java.util.regex.Pattern;

/** Collects the text of one statement: its code, its quotes, and the comments between them. */
final class StatementText {
  /** MySQL's own default for max_allowed_packet. */
  private static final int LONGEST = 64 << 20;

  private static final Pattern INTRODUCER = Pattern.compile("(?s).*\\b_[a-zA-Z0-9]+\\s*");

  private final ScriptText source;
  private final StringSyntax syntax;
  private final Runnable atQuotedLine;
  private final StringBuilder text = new StringBuilder();
  private int codeEnd;
  private int firstLine;

  /** The line where the open versioned comment starts, or 0. */
  private int versionedSince;

  /** {@code atQuotedLine} runs at the start of each line inside a quote or a comment. */
  StatementText(ScriptText source, StringSyntax syntax, Runnable atQuotedLine) {
    this.source = source;
    this.syntax = syntax;
    this.atQuotedLine = atQuotedLine;
  }

  boolean isEmpty() {
    return codeEnd == 0;
  }

  boolean inVersionedComment() {
    return versionedSince > 0;
  }

  int firstLine() {
    return firstLine;
  }

  /** The statement so far, less the comments around it. */
  String sql() {
    return text.substring(0, codeEnd);
  }

  /** Whether the statement so far is USE and its database, which need no delimiter. */
  boolean isUse() {
    return codeEnd > 4
        && codeEnd < 200
        && text.substring(0, 3).equalsIgnoreCase("USE")
        && (text.charAt(3) <= ' ' || text.charAt(3) == '`');
  }

  void checkClosed() {
    if (inVersionedComment()) {
      throw source.mistake(versionedSince, "the comment is never closed");
    }
  }

  /** Reads one character, quote or comment. */
  void read() {
    int c = source.peek(0);
    if (isEmpty()) {
      text.setLength(0);
      firstLine = source.line();
    }
    if (c == '\'' || c == '"' || c == '`') {
      readQuoted(c);
    } else if (c == '#' || (c == '-' && startsDashComment())) {
      while (source.peek(0) != END && source.peek(0) != '\n') {
        copyComment();
      }
    } else if (c == '/' && source.peek(1) == '*') {
      readBlockComment();
    } else if (c == '*' && inVersionedComment() && source.peek(1) == '/') {
      versionedSince = 0;
      copyCode(2);
    } else if (c <= ' ' && Character.isWhitespace(c)) {
      copy();
    } else if (Invisible.is(c) && isEmpty()) {
      source.take();
    } else {
      checkCode(c);
      copyCode(1);
    }
  }

  /** Keeps a semicolon that is the statement's own only if more code follows. */
  void readInnerSemicolon() {
    copy();
  }

  /** As in MySQL, 1--1 is a subtraction: the dashes start a comment only before white space. */
  private boolean startsDashComment() {
    return source.peek(1) == '-' && (isEmpty() || source.peek(2) <= ' ');
  }

  private void checkCode(int c) {
    if (RawBytes.isStandIn(c, last())) {
      throw source.mistake(source.line(), RawBytes.notUtf8(c));
    }
    // Persian and Indic words hold joiners.
    boolean joiner = (c == 0x200C || c == 0x200D) && last() > 0x7F;
    if (Invisible.is(c) && !joiner) {
      throw source.mistake(
          source.line(),
          Invisible.name(c) + " stands outside quotes, where it is no space to MySQL; retype it");
    }
  }

  private void readQuoted(int quote) {
    int opened = source.line();
    int start = text.length();
    int raw = 0;
    copy();
    for (boolean escaped = false; ; ) {
      int c = source.peek(0);
      if (c == END) {
        throw source.mistake(opened, "the quote " + (char) quote + " is never closed");
      }
      raw = raw == 0 && RawBytes.isStandIn(c, last()) ? c : raw;
      copy();
      if (c == '\n') {
        atQuotedLine.run();
      }
      if (!escaped && c == quote && source.peek(0) != quote) {
        break;
      }
      escaped =
          !escaped && (c == quote || (c == '\\' && quote != '`' && syntax.backslashEscapes()));
    }
    if (raw != 0) {
      rewriteInHex(start, opened, raw);
    }
    codeEnd = text.length();
  }

  /** Only a script that names its character set can mean such bytes; else it was saved wrongly. */
  private void rewriteInHex(int start, int line, int raw) {
    String charset = syntax.charset();
    boolean introduced =
        INTRODUCER.matcher(text.substring(Math.max(0, start - 20), start)).matches();
    if (text.charAt(start) == '`' || (charset.isEmpty() && !introduced)) {
      throw source.mistake(line, RawBytes.notUtf8(raw));
    }
    String value = syntax.tokens(text.substring(start)).get(0).text();
    boolean bytes = introduced || charset.equals("binary") || charset.startsWith("utf8");
    text.setLength(start);
    text.append(Character.isLetterOrDigit(last()) ? " " : "");
    text.append(bytes ? "" : "_" + charset + " ").append(RawBytes.hexLiteral(value));
  }

  private void readBlockComment() {
    int opened = source.line();
    int mark = source.startsWith("/*!") ? 3 : source.startsWith("/*M!") ? 4 : 0;
    // MariaDB's dumps start with a command to its client, in a comment that no server runs.
    boolean sandbox = mark > 0 && source.ahead(mark, "*;", 8).equals("999999\\-");
    if (mark > 0 && !sandbox) {
      versionedSince = opened;
      copyCode(mark);
      return;
    }
    copy();
    copy();
    while (!source.startsWith("*/")) {
      if (source.peek(0) == END) {
        throw source.mistake(opened, "the comment is never closed");
      }
      copyComment();
      if (last() == '\n') {
        atQuotedLine.run();
      }
    }
    copy();
    copy();
  }

  private void copyCode(int count) {
    for (int i = 0; i < count; i++) {
      copy();
    }
    codeEnd = text.length();
  }

  private void copyComment() {
    boolean raw = RawBytes.isStandIn(source.peek(0), last());
    copy();
    if (raw) {
      text.setCharAt(text.length() - 1, '?');
    }
  }

  private void copy() {
    if (text.length() == LONGEST) {
      throw source.mistake(
          firstLine,
          "this statement is over the limit of 64 Mi characters; is a quote or a delimiter missing?");
    }
    text.append((char) source.take());
  }

  private char last() {
    return text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
  }
}
