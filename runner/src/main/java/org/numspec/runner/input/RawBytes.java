package org.numspec.runner.input;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Bytes that are not UTF-8, as a dump has them in its binary strings. Each travels as a lone low
 * surrogate, which no decoded text holds, until its string is rewritten in hexadecimal.
 */
final class RawBytes {
  private static final int BASE = 0xDC00;

  private RawBytes() {}

  static char standIn(byte raw) {
    return (char) (BASE + (raw & 0xFF));
  }

  static boolean isStandIn(int c, int previous) {
    return c >= BASE && c <= BASE + 0xFF && !Character.isHighSurrogate((char) previous);
  }

  static String notUtf8(int byteOrStandIn) {
    return "byte 0x%02X is not UTF-8, so the encoding is ambiguous (Windows-1252? Latin-1?); save it as UTF-8"
        .formatted(byteOrStandIn & 0xFF);
  }

  /** The value of a string as a literal such as {@code x'FF00'}. */
  static String hexLiteral(String value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(value.length());
    value
        .codePoints()
        .forEach(
            c -> {
              if (c < 0x80 || isStandIn(c, 0)) {
                bytes.write(c);
              } else {
                bytes.writeBytes(Character.toString(c).getBytes(StandardCharsets.UTF_8));
              }
            });
    return "x'" + HexFormat.of().withUpperCase().formatHex(bytes.toByteArray()) + "'";
  }
}
