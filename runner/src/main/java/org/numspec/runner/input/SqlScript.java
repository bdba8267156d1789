package org.numspec.runner.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Splits a script at its semicolons, one statement at a time, reading no further than it must.
 * Comments before and after a statement are dropped; those inside it, and executable ones ({@code
 * /*!}), stay. A quote or comment that is never closed raises {@link BadInputException}.
 */
public final class SqlScript implements Iterator<SqlScript.Statement> {
  private static final int END = -1;

  /** A statement without its semicolon, and the line where it starts. */
  public record Statement(String sql, int line) {}

  private final Reader source;
  private final String name;
  private final char[] buffer;
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int limit;
  private boolean sourceEnded;
  private int line = 1;
  private @Nullable Statement next;

  /** The caller closes {@code source}; {@code name} stands for it in messages. */
  public SqlScript(Reader source, String name) {
    this(source, name, 8192);
  }

  private SqlScript(Reader source, String name, int bufferSize) {
    this.source = source;
    this.name = name;
    this.buffer = new char[bufferSize];
  }

  /** The statements of a script that is already in memory. */
  public static List<String> split(String script, String name) {
    List<String> statements = new ArrayList<>();
    new SqlScript(new StringReader(script), name, 256)
        .forEachRemaining(statement -> statements.add(statement.sql()));
    return statements;
  }

  @Override
  public boolean hasNext() {
    while (next == null && peek(0) != END) {
      next = readStatement();
    }
    return next != null;
  }

  @Override
  public Statement next() {
    Statement statement = hasNext() ? next : null;
    if (statement == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return statement;
  }

  private @Nullable Statement readStatement() {
    text.setLength(0);
    int codeEnd = 0;
    int firstLine = line;
    for (int c = take(); c != END && c != ';'; c = take()) {
      if (readToken(c)) {
        codeEnd = text.length();
      } else if (codeEnd == 0) {
        text.setLength(0);
        firstLine = line;
      }
    }
    return codeEnd == 0 ? null : new Statement(text.substring(0, codeEnd), firstLine);
  }

  /** Reads the rest of what starts with {@code c}; false if that is white space or a comment. */
  private boolean readToken(int c) {
    if (c == '\'' || c == '"' || c == '`') {
      readQuoted(c);
      return true;
    }
    // As in MySQL, 1--1 is a subtraction: the dashes start a comment only before white space.
    if (c == '#' || (c == '-' && peek(0) == '-' && peek(1) <= ' ')) {
      while (peek(0) != END && peek(0) != '\n') {
        take();
      }
      return false;
    }
    if (c == '/' && peek(0) == '*') {
      boolean executable = peek(1) == '!' || (peek(1) == 'M' && peek(2) == '!');
      readBlockComment();
      return executable;
    }
    return !Character.isWhitespace(c);
  }

  private void readQuoted(int quote) {
    int opened = line;
    for (int c = take(); c != quote; c = take()) {
      if (c == END) {
        throw neverClosed("the quote " + (char) quote, opened);
      }
      if (c == '\\' && quote != '`') {
        take();
      }
    }
  }

  private void readBlockComment() {
    int opened = line;
    take();
    for (int c = take(); c != '*' || peek(0) != '/'; c = take()) {
      if (c == END) {
        throw neverClosed("the comment", opened);
      }
    }
    take();
  }

  private BadInputException neverClosed(String what, int opened) {
    return new BadInputException(name + ":" + opened + ": " + what + " is never closed");
  }

  private int take() {
    int c = peek(0);
    if (c != END) {
      position++;
      line += c == '\n' ? 1 : 0;
      text.append((char) c);
    }
    return c;
  }

  private int peek(int ahead) {
    while (position + ahead >= limit && !sourceEnded) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      try {
        int count = source.read(buffer, limit, buffer.length - limit);
        sourceEnded = count < 0;
        limit += Math.max(count, 0);
      } catch (IOException e) {
        throw TextInput.unreadable(name, e);
      }
    }
    return position + ahead < limit ? buffer[position + ahead] : END;
  }
}
