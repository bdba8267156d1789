package org.numspec.reference.syntax;

/**
 * A word, literal or symbol.
 *
 * @param text a name as written, a string's value, a number's digits or the symbol
 * @param key what the grammar matches: a word in upper case, a symbol, or else empty
 */
record Token(Type type, String text, String key, int start, int end) {
  enum Type {
    WORD,
    QUOTED_NAME,
    INTEGER,
    DECIMAL,
    FLOAT,
    STRING,
    HEX,
    BITS,
    SYMBOL,
    /** Text that no server accepts, such as a quote that is never closed. */
    MALFORMED,
    END
  }

  char initial() {
    return key.isEmpty() ? '\0' : key.charAt(0);
  }
}
