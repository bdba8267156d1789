package org.numspec.reference.type;

import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;

/**
 * The character set of a value's text, and how firmly it holds against another's.
 *
 * @param collation may be {@link Collation#CONNECTION}, which only a statement can resolve
 */
public record Charset(Collation collation, Origin origin) {
  /** Firmest first. */
  public enum Origin {
    /** A COLLATE clause. */
    EXPLICIT,
    /** Two collations of which neither prevailed. */
    TIE,
    COLUMN_OR_CAST,
    /** A system variable. */
    SYSTEM,
    LITERAL,
    NUMBER,
    NULL
  }

  public static final Charset TEXT = new Charset(Collation.CONNECTION, Origin.LITERAL);
  public static final Charset BYTES = new Charset(Collation.BINARY, Origin.LITERAL);
  public static final Charset CAST = new Charset(Collation.CONNECTION, Origin.COLUMN_OR_CAST);
  public static final Charset FIRM_BYTES = new Charset(Collation.BINARY, Origin.COLUMN_OR_CAST);
  public static final Charset NUMBER = new Charset(Collation.CONNECTION, Origin.NUMBER);
  public static final Charset NULL = new Charset(Collation.BINARY, Origin.NULL);

  /** That of a column. */
  public static Charset column(Collation collation) {
    return new Charset(collation, Origin.COLUMN_OR_CAST);
  }

  /** Whether the text is a string of bytes rather than of characters. */
  public boolean binary() {
    return collation == Collation.BINARY;
  }

  public Encoding encoding() {
    return collation.encoding();
  }

  /** The character set of a string made from a value of this one. */
  public Charset asString() {
    return equals(NUMBER) ? TEXT : this;
  }
}
