package org.numspec.runner.api;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The typed value for one {@code ?} of a prepared statement.
 *
 * @param text the value as SQL writes it, without quotes; {@code null} is SQL NULL, of any type
 */
public record Parameter(Type type, @Nullable String text) {
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,40}");
  private static final String DIGITS = "[-+]?(\\d++\\.?+\\d*+|\\.\\d++)";
  private static final Pattern EXACT = Pattern.compile(DIGITS);
  private static final Pattern APPROXIMATE = Pattern.compile(DIGITS + "([eE][-+]?\\d++)?");

  /** The type that the client declares. */
  public enum Type {
    BIGINT,
    BIGINT_UNSIGNED,
    DECIMAL,
    DOUBLE,
    VARCHAR,
    NULL;

    /** As SQL writes it, such as {@code BIGINT UNSIGNED}. */
    public String label() {
      return name().replace('_', ' ');
    }
  }

  /**
   * Checks the value.
   *
   * @throws IllegalArgumentException if the type cannot hold it
   */
  public Parameter {
    if (text != null && !holds(type, text)) {
      throw new IllegalArgumentException("'" + text + "' is not a " + type.label() + " value");
    }
  }

  private static boolean holds(Type type, String text) {
    return switch (type) {
      case BIGINT -> INTEGER.matcher(text).matches() && new BigInteger(text).bitLength() < 64;
      case BIGINT_UNSIGNED ->
          INTEGER.matcher(text).matches()
              && !text.startsWith("-")
              && new BigInteger(text).bitLength() <= 64;
      case DECIMAL -> EXACT.matcher(text).matches();
      case DOUBLE ->
          APPROXIMATE.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
      case VARCHAR -> true;
      case NULL -> false;
    };
  }
}
