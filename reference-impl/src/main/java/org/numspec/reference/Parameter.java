package org.numspec.reference;

import org.jspecify.annotations.Nullable;

/**
 * The typed value for one {@code ?} of a prepared statement.
 *
 * @param text the value as SQL writes it, without quotes; {@code null} is SQL NULL
 */
public record Parameter(Type type, @Nullable String text) {
  /** The type that the client declares. */
  public enum Type {
    BIGINT,
    BIGINT_UNSIGNED,
    DECIMAL,
    DOUBLE,
    VARCHAR,
    NULL
  }
}
