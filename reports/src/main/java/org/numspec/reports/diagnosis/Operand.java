package org.numspec.reports.diagnosis;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A kind of value, which may be all that a construct goes wrong with. */
enum Operand {
  UNSIGNED("an unsigned integer", "UNSIGNED"),
  DECIMAL("a DECIMAL", "DECIMAL"),
  DOUBLE("a double", "Floating point"),
  STRING("a string", "A string used as a number"),
  BITS("a hex or bit value", "A hex or bit value"),
  NULL("NULL", "NULL"),
  NEGATIVE("a negative number", "");

  private static final BigInteger LARGEST_SIGNED = BigInteger.valueOf(Long.MAX_VALUE);

  final String words;

  /** What it is called as a subject of its own; empty if it is none. */
  final String alone;

  Operand(String words, String alone) {
    this.words = words;
    this.alone = alone;
  }

  /** The kind of a literal, or the kind that a word of a type stands for. */
  static @Nullable Operand of(String token) {
    char first = token.charAt(0);
    if (token.startsWith("X'")
        || token.startsWith("B'")
        || token.startsWith("0X")
        || token.startsWith("0B")) {
      return BITS;
    }
    if (first == '\'' || first == '"') {
      return STRING;
    }
    if (first >= '0' && first <= '9' || first == '.' && token.length() > 1) {
      return number(token);
    }
    return switch (token) {
      case "UNSIGNED", "ZEROFILL", "SERIAL" -> UNSIGNED;
      case "DECIMAL", "NUMERIC", "DEC", "FIXED" -> DECIMAL;
      case "DOUBLE", "FLOAT", "REAL" -> DOUBLE;
      case "BIT" -> BITS;
      case "NULL" -> NULL;
      default -> null;
    };
  }

  private static @Nullable Operand number(String token) {
    if (token.contains("E")) {
      return DOUBLE;
    }
    if (token.contains(".")) {
      return DECIMAL;
    }
    BigInteger value = new BigInteger(token);
    return value.bitLength() > Long.SIZE
        ? DECIMAL
        : value.compareTo(LARGEST_SIGNED) > 0 ? UNSIGNED : null;
  }
}
