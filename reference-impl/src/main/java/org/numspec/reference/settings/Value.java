package org.numspec.reference.settings;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;

/**
 * What a user variable or a parameter holds.
 *
 * @param content a Long, BigDecimal, Double or String, as {@code kind} says; a NULL has a kind too
 */
public record Value(Kind kind, boolean unsigned, Charset charset, @Nullable Object content) {
  public static final Value NULL = new Value(Kind.TEXT, false, Charset.BYTES, null);

  public static Value number(Kind kind, boolean unsigned, Number content) {
    return new Value(kind, unsigned, Charset.NUMBER, content);
  }
}
