package org.numspec.reference.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A statement's tokens by position, for finding things in one that cannot be parsed. */
final class Words {
  private static final Set<String> BEFORE_NAME =
      of("LOW_PRIORITY DELAYED HIGH_PRIORITY IGNORE INTO IF NOT EXISTS TABLE");

  private final List<Token> tokens;
  private final Map<String, Integer> places = new HashMap<>();

  Words(List<Token> tokens) {
    this.tokens = tokens;
  }

  static Set<String> of(String text) {
    return Set.of(text.split("\\s"));
  }

  int size() {
    return tokens.size();
  }

  String key(int at) {
    return at < tokens.size() ? tokens.get(at).key() : "";
  }

  String text(int at) {
    return at < tokens.size() ? tokens.get(at).text() : "";
  }

  /** How the token changes the depth of parentheses. */
  int nesting(int at) {
    return key(at).equals("(") ? 1 : key(at).equals(")") ? -1 : 0;
  }

  /** The first place of this keyword outside parentheses, or the end. */
  int find(String keyword) {
    return places.computeIfAbsent(keyword, this::search);
  }

  private int search(String keyword) {
    int at = 0;
    for (int depth = 0; at < size() && (depth > 0 || !key(at).equals(keyword)); at++) {
      depth += nesting(at);
    }
    return at;
  }

  boolean has(String keyword) {
    return find(keyword) < size();
  }

  /** The first name from here on, past its modifiers and its schema. */
  String nameFrom(int start) {
    int at = start;
    while (BEFORE_NAME.contains(key(at))) {
      at++;
    }
    return text(key(at + 1).equals(".") ? at + 2 : at);
  }

  /** The end of the user variable whose {@code @} stands here. */
  int endOfVariable(int at) {
    int end = at + 2;
    while (end < size()
        && tokens.get(end).start() == tokens.get(end - 1).end()
        && (tokens.get(end).type() != Token.Type.SYMBOL || key(end).equals("."))) {
      end++;
    }
    return end;
  }

  List<String> texts(int start, int end) {
    return IntStream.range(start, end).mapToObj(this::text).toList();
  }
}
