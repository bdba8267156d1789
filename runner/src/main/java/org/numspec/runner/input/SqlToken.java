package org.numspec.runner.input;

/**
 * A word, name, string or sign of a statement.
 *
 * @param text a word in upper case, a quoted name or string without its quotes, or the sign
 * @param start where it starts in the statement
 * @param end where the text after it starts
 */
public record SqlToken(Kind kind, String text, int start, int end) {
  /** What follows the last token. */
  public static final SqlToken END = new SqlToken(Kind.SIGN, "", -1, -1);

  /** {@code DOUBLE_QUOTED} is a string or, under ANSI_QUOTES, a name. */
  public enum Kind {
    WORD,
    NUMBER,
    BACKQUOTED,
    DOUBLE_QUOTED,
    STRING,
    SIGN
  }

  /** Whether this is that unquoted word, given in upper case, or that sign. */
  public boolean is(String wordOrSign) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(wordOrSign);
  }

  /** Whether this could name a table, a schema or the like. */
  public boolean isName() {
    return kind == Kind.WORD || kind == Kind.BACKQUOTED || kind == Kind.DOUBLE_QUOTED;
  }

  /** Whether this is written without quotes. */
  boolean isBare() {
    return kind == Kind.WORD || kind == Kind.NUMBER || kind == Kind.SIGN;
  }

  /** Whether this could be a string. */
  public boolean isString() {
    return kind == Kind.STRING || kind == Kind.DOUBLE_QUOTED;
  }

  /** The word, or empty for any other token. */
  public String word() {
    return kind == Kind.WORD ? text : "";
  }
}
