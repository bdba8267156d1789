package org.numspec.runner.input;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** The characters of a script that are still to be read. It waits only for those asked for. */
final class ScriptText {
  static final int END = -1;

  private final Reader source;
  private final String name;
  private char[] buffer;
  private int position;
  private int limit;
  private boolean ended;
  private int line = 1;

  ScriptText(Reader source, String name, int bufferSize) {
    this.source = source;
    this.name = name;
    this.buffer = new char[bufferSize];
  }

  int line() {
    return line;
  }

  BadInputException mistake(int onLine, String problem) {
    return new BadInputException(name + ":" + onLine + ": " + problem);
  }

  int peek(int ahead) {
    while (position + ahead >= limit && !ended) {
      fetch();
    }
    return position + ahead < limit ? buffer[position + ahead] : END;
  }

  int take() {
    int c = peek(0);
    position += c == END ? 0 : 1;
    line += c == '\n' ? 1 : 0;
    return c;
  }

  void skip(int count) {
    for (int i = 0; i < count; i++) {
      take();
    }
  }

  boolean startsWith(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The text from {@code offset} up to the end of its line or any of {@code stops}. */
  String ahead(int offset, String stops, int most) {
    int length = 0;
    for (int c = peek(offset);
        c != END && c != '\n' && stops.indexOf(c) < 0 && length < most;
        c = peek(offset + length)) {
      length++;
    }
    return length == 0 ? "" : new String(buffer, position + offset, length);
  }

  /** Skips the rest of the line, but not its line break. */
  void skipLine() {
    while (peek(0) != END && peek(0) != '\n') {
      take();
    }
  }

  /** The text ahead that can be had without waiting for whoever is typing it. */
  String atHand(int most) {
    try {
      while (limit - position < most && !ended && source.ready()) {
        fetch();
      }
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
    return new String(buffer, position, Math.min(most, limit - position));
  }

  private void fetch() {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    try {
      int count = source.read(buffer, limit, buffer.length - limit);
      ended = count < 0;
      limit += Math.max(count, 0);
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }
}
