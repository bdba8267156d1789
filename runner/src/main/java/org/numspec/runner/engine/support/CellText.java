package org.numspec.runner.engine.support;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Writes the bytes of a cell as text. */
public final class CellText {
  private static final char REPLACEMENT_CHARACTER = 0xFFFD;

  private CellText() {}

  /** UTF-8 as it stands; anything else as {@code x'FF00'}. */
  public static String text(byte[] bytes, int from, int length) {
    String text = new String(bytes, from, length, StandardCharsets.UTF_8);
    if (text.indexOf(REPLACEMENT_CHARACTER) < 0) {
      return text;
    }
    byte[] again = text.getBytes(StandardCharsets.UTF_8);
    return Arrays.equals(again, 0, again.length, bytes, from, from + length)
        ? text
        : "x'" + HexFormat.of().withUpperCase().formatHex(bytes, from, from + length) + "'";
  }

  /** A BIT value as {@code b'000101'}, padded to the column's length. */
  public static String bits(byte[] bytes, int from, int length, long columnLength) {
    String digits = new BigInteger(1, bytes, from, length).toString(2);
    // BIT holds at most 64 bits; the bound keeps absurd metadata from filling the heap.
    int padding = (int) Math.max(0, Math.min(columnLength, 1024) - digits.length());
    return "b'" + "0".repeat(padding) + digits + "'";
  }
}
