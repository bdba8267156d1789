package org.numspec.reference.type;

/**
 * The character set of a value's text, and how firmly it holds against another's.
 *
 * @param binary whether the text is a string of bytes rather than utf8mb4
 */
public record Charset(boolean binary, Origin origin) {
  /** Firmest first. */
  public enum Origin {
    COLUMN_OR_CAST,
    LITERAL,
    NUMBER,
    NULL
  }

  public static final Charset TEXT = new Charset(false, Origin.LITERAL);
  public static final Charset BYTES = new Charset(true, Origin.LITERAL);
  public static final Charset CAST = new Charset(false, Origin.COLUMN_OR_CAST);
  public static final Charset FIRM_BYTES = new Charset(true, Origin.COLUMN_OR_CAST);
  public static final Charset NUMBER = new Charset(false, Origin.NUMBER);
  public static final Charset NULL = new Charset(true, Origin.NULL);

  /** The firmer of the two; between equals, the binary one. */
  public Charset merge(Charset other) {
    int order = origin.compareTo(other.origin);
    return order < 0 || order == 0 && binary ? this : other;
  }

  /** The character set of a string made from a value of this one. */
  public Charset asString() {
    return equals(NUMBER) ? TEXT : this;
  }
}
